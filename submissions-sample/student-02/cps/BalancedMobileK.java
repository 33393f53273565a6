package cps;

import java.util.function.LongPredicate;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class BalancedMobileK implements BalancedMobile {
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
