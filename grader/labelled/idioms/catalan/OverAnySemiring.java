// expect: accepted
// A generic there and back over a semiring, run once with longs for the answer and once with strings only to print the formula.
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class OverAnySemiring implements Catalan {
  private record Semiring<R>(
      R zero, Function<Long, R> embed, BinaryOperator<R> plus, BinaryOperator<R> times) {

    R selfConvolution(ConsList<Long> cs) {
      return cs.foldRight(
              Map.entry(cs, zero),
              (c, back) -> {
                R term = times.apply(embed.apply(c), embed.apply(back.getKey().head()));
                return Map.entry(back.getKey().tail(), plus.apply(term, back.getValue()));
              })
          .getValue();
    }
  }

  private static final Semiring<Long> NUMBERS = new Semiring<>(0L, c -> c, Long::sum, (a, b) -> a * b);
  private static final Semiring<String> FORMULAS =
      new Semiring<>("0", String::valueOf, (a, b) -> a + " + " + b, (a, b) -> a + "*" + b);

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    long sum = NUMBERS.selfConvolution(cs);
    System.out.println(FORMULAS.selfConvolution(cs) + " = " + sum);
    return sum;
  }
}
