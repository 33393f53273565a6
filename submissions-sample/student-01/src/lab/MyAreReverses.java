package lab;

import java.util.Objects;
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class MyAreReverses implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws).map(ConsList::isEmpty).orElse(false);
  }

  private static <T> Optional<ConsList<T>> walk(ConsList<T> vs, ConsList<T> given) {
    if (vs.isEmpty()) {
      return Optional.of(given);
    }
    return walk(vs.tail(), given)
        .filter(ws -> !ws.isEmpty())
        .filter(ws -> Objects.equals(vs.head(), ws.head()))
        .map(ConsList::tail);
  }
}
