package lab;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class MyIndexFromRight implements IndexFromRight {
  private sealed interface Outcome<T> {}

  private record Index<T>(int remaining) implements Outcome<T> {}

  private record Found<T>(T value) implements Outcome<T> {}

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return visit(vs, index) instanceof Found<T> found
        ? Optional.of(found.value())
        : Optional.empty();
  }

  private <T> Outcome<T> visit(ConsList<T> vs, int index) {
    if (vs.isEmpty()) {
      return new Index<>(index);
    }
    Outcome<T> outcome = visit(vs.tail(), index);
    if (outcome instanceof Index<T> pending) {
      int remaining = pending.remaining();
      return remaining == 0 ? new Found<>(vs.head()) : new Index<>(remaining - 1);
    }
    return outcome;
  }
}
