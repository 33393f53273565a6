package cps;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.exercises.SwapEvensOddLength;

public class SwapEvensOddLengthK implements SwapEvensOddLength {
  private interface Kont<T> extends BiFunction<ConsList<T>, ConsList<T>, ConsList<T>> {}

  @Override
  public <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs) {
    return even(vs, vs, (cursor, result) -> result);
  }

  private static <T> Optional<ConsList<T>> even(ConsList<T> vs, ConsList<T> whole, Kont<T> k) {
    if (vs instanceof ConsList.Cons<T> cell) {
      return odd(cell.tail(), whole, (ws, result) -> k.apply(ws.tail(), cons(ws.head(), result)));
    }
    return Optional.empty();
  }

  private static <T> Optional<ConsList<T>> odd(ConsList<T> vs, ConsList<T> whole, Kont<T> k) {
    if (vs instanceof ConsList.Cons<T> cell) {
      return even(
          cell.tail(), whole, (ws, result) -> k.apply(ws.tail(), cons(cell.head(), result)));
    }
    return Optional.of(k.apply(whole, nil()));
  }
}
