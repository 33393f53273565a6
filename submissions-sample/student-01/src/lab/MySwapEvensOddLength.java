package lab;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapEvensOddLength;

public class MySwapEvensOddLength implements SwapEvensOddLength {
  private record Back<T>(ConsList<T> cursor, ConsList<T> result) {
    Back<T> keep(T element) {
      return new Back<>(cursor.tail(), ConsList.cons(element, result));
    }

    Back<T> swap() {
      return keep(cursor.head());
    }
  }

  @Override
  public <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs) {
    return atEven(vs, vs).map(Back::result);
  }

  private <T> Optional<Back<T>> atEven(ConsList<T> rest, ConsList<T> whole) {
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    return atOdd(rest.tail(), whole).map(Back::swap);
  }

  private <T> Optional<Back<T>> atOdd(ConsList<T> rest, ConsList<T> whole) {
    if (rest.isEmpty()) {
      return Optional.of(new Back<>(whole, ConsList.nil()));
    }
    return atEven(rest.tail(), whole).map(back -> back.keep(rest.head()));
  }
}
