// expect: wrong
// Sums in an int, so a heavy balanced mobile wraps to a negative weight and is refused.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class IntWeightsOverflow implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    return weigh(mobile) >= 0;
  }

  static int weigh(Mobile mobile) {
    if (!(mobile instanceof Mobile.Bar bar)) return ((Mobile.Weight) mobile).grams();
    int left = weigh(bar.left());
    return left >= 0 && left == weigh(bar.right()) ? left + left : -1;
  }
}
