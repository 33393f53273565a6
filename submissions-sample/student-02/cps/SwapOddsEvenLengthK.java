package cps;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapOddsEvenLength;

public class SwapOddsEvenLengthK implements SwapOddsEvenLength {
  private interface Success<T, R> {
    R proceed(ConsList<T> cursor, ConsList<T> result);
  }

  private interface Failure<R> {
    R giveUp();
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    return this.<T, Optional<ConsList<T>>>visit(
        vs, vs, (cursor, result) -> Optional.of(result), Optional::empty);
  }

  private <T, R> R visit(
      ConsList<T> rest, ConsList<T> whole, Success<T, R> success, Failure<R> failure) {
    if (rest.isEmpty()) {
      return success.proceed(whole, nil());
    }
    ConsList<T> next = rest.tail();
    if (next.isEmpty()) {
      return failure.giveUp();
    }
    Success<T, R> extended =
        new Success<>() {
          @Override
          public R proceed(ConsList<T> cursor, ConsList<T> result) {
            ConsList<T> odd = cursor.tail();
            return success.proceed(odd.tail(), cons(rest.head(), cons(odd.head(), result)));
          }
        };
    return visit(next.tail(), whole, extended, failure);
  }
}
