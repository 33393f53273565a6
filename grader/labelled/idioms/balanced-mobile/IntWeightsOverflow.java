// expect: accepted
// Sums in an int, the type that the API gives a weight. No mobile is heavy enough to overflow it.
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
