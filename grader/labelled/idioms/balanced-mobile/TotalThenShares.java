// expect: rejected traversals
// One pass over the bars finds the total and a second checks each share; weights are read without a call.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class TotalThenShares implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    return !(mobile instanceof Mobile.Bar bar) || shares(bar, total(bar));
  }

  static long total(Mobile.Bar bar) {
    return (bar.left() instanceof Mobile.Bar l ? total(l) : grams(bar.left()))
        + (bar.right() instanceof Mobile.Bar r ? total(r) : grams(bar.right()));
  }

  static boolean shares(Mobile.Bar bar, long total) {
    return total % 2 == 0
        && (bar.left() instanceof Mobile.Bar l
            ? shares(l, total / 2)
            : grams(bar.left()) == total / 2)
        && (bar.right() instanceof Mobile.Bar r
            ? shares(r, total / 2)
            : grams(bar.right()) == total / 2);
  }

  static long grams(Mobile weight) {
    return ((Mobile.Weight) weight).grams();
  }
}
