// expect: accepted
// The student's own fold over mobiles visits each node once.
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class GenericFold implements BalancedMobile {
  static <R> R fold(Mobile mobile, IntFunction<R> weight, BiFunction<R, R, R> bar) {
    return mobile instanceof Mobile.Bar b
        ? bar.apply(fold(b.left(), weight, bar), fold(b.right(), weight, bar))
        : weight.apply(((Mobile.Weight) mobile).grams());
  }

  @Override
  public boolean isBalanced(Mobile mobile) {
    return fold(
            mobile,
            grams -> OptionalLong.of(grams),
            (l, r) ->
                l.isPresent() && l.equals(r)
                    ? OptionalLong.of(2 * l.getAsLong())
                    : OptionalLong.empty())
        .isPresent();
  }
}
