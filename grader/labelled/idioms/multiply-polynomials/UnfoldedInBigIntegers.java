// expect: accepted
// A generic unfold makes the product, and each coefficient is one there and back that sums in BigIntegers.
import static taba.api.ConsList.cons;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.MultiplyPolynomials;

public class UnfoldedInBigIntegers implements MultiplyPolynomials {
  private record Back(ConsList<Long> cursor, BigInteger sum, boolean met) {}

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    return unfold(
        0,
        k ->
            Optional.of(convolve(vs, k, ws))
                .filter(Back::met)
                .map(back -> Pair.of(back.sum().longValue(), k + 1)));
  }

  private static <S, T> ConsList<T> unfold(S seed, Function<S, Optional<Pair<T, S>>> step) {
    return step.apply(seed)
        .map(next -> cons(next.first(), unfold(next.second(), step)))
        .orElseGet(ConsList::nil);
  }

  private static Back convolve(ConsList<Long> vs, int j, ConsList<Long> ws) {
    if (j < 0 || ws.isEmpty()) {
      return new Back(ws, BigInteger.ZERO, false);
    }
    if (vs.isEmpty()) {
      return convolve(vs, j - 1, ws.tail());
    }
    Back back = convolve(vs.tail(), j - 1, ws);
    if (back.cursor().isEmpty()) {
      return back;
    }
    BigInteger term = BigInteger.valueOf(vs.head()).multiply(BigInteger.valueOf(back.cursor().head()));
    return new Back(back.cursor().tail(), back.sum().add(term), true);
  }
}
