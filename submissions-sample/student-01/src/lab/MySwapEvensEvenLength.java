package lab;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapEvensEvenLength;

public class MySwapEvensEvenLength implements SwapEvensEvenLength {
  @Override
  public <T> Optional<ConsList<T>> swapEvensEvenLength(ConsList<T> vs) {
    return visit(vs, vs).map(Pair::second);
  }

  private static <T> Optional<Pair<ConsList<T>, ConsList<T>>> visit(
      ConsList<T> rest, ConsList<T> whole) {
    if (rest.isEmpty()) {
      return Optional.of(Pair.of(whole, nil()));
    }
    ConsList<T> second = rest.tail();
    if (second.isEmpty()) {
      return Optional.empty();
    }
    return visit(second.tail(), whole)
        .map(
            back -> {
              ConsList<T> cursor = back.first();
              ConsList<T> result = cons(cursor.head(), cons(second.head(), back.second()));
              return Pair.of(drop(cursor, 2), result);
            });
  }

  private static <T> ConsList<T> drop(ConsList<T> list, int count) {
    return count == 0 ? list : drop(list.tail(), count - 1);
  }
}
