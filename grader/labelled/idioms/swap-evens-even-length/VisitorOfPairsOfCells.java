// expect: accepted
// A view takes the list apart two cells at a time for a three-way visitor, on the way there and on the way back alike.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapEvensEvenLength;

public class VisitorOfPairsOfCells implements SwapEvensEvenLength {
  private interface ByTwos<T, R> {
    R none();

    R one();

    R two(T even, T odd, ConsList<T> rest);

    default R on(ConsList<T> list) {
      if (list.isEmpty()) {
        return none();
      }
      ConsList<T> second = list.tail();
      return second.isEmpty() ? one() : two(list.head(), second.head(), second.tail());
    }
  }

  private record Back<T>(ConsList<T> cursor, ConsList<T> result) {}

  private record There<T>(ConsList<T> all) implements ByTwos<T, Optional<Back<T>>> {
    public Optional<Back<T>> none() {
      return Optional.of(new Back<>(all, nil()));
    }

    public Optional<Back<T>> one() {
      return Optional.empty();
    }

    public Optional<Back<T>> two(T even, T odd, ConsList<T> rest) {
      return on(rest).map(back -> new Again<>(cons(odd, back.result())).on(back.cursor()));
    }
  }

  private record Again<T>(ConsList<T> result) implements ByTwos<T, Back<T>> {
    public Back<T> none() {
      throw new IllegalStateException("more returns than calls");
    }

    public Back<T> one() {
      return none();
    }

    public Back<T> two(T even, T odd, ConsList<T> rest) {
      return new Back<>(rest, cons(even, result));
    }
  }

  @Override
  public <T> Optional<ConsList<T>> swapEvensEvenLength(ConsList<T> vs) {
    return new There<>(vs).on(vs).map(Back::result);
  }
}
