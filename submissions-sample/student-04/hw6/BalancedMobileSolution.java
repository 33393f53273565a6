package hw6;

import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class BalancedMobileSolution implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    return weigh(mobile) > 0;
  }

  private long weigh(Mobile mobile) {
    if (mobile instanceof Mobile.Bar bar) {
      long left = weigh(bar.left());
      long right = weigh(bar.right());
      return left == right ? left + right : 0;
    }
    return ((Mobile.Weight) mobile).grams();
  }
}
