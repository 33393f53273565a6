package taba.reference.mobile;

import java.util.function.LongPredicate;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The continuation-based test of a mobile. The continuation receives the weight of a balanced
 * mobile, and is dropped at the first imbalance.
 */
@Solution(section = "App. E.3", style = Style.CONTINUATIONS, calls = "n - 1", stopsEarly = true)
public final class BalancedContinuation implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    return visit(mobile, total -> true);
  }

  private static boolean visit(Mobile mobile, LongPredicate k) {
    if (mobile instanceof Mobile.Bar bar) {
      return visit(
          bar.left(), left -> visit(bar.right(), right -> left == right && k.test(left + right)));
    }
    return k.test(((Mobile.Weight) mobile).grams());
  }
}
