// expect: wrong
// Weighs in floats, so heavy sides that differ by one gram count as equal.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class FloatWeights implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    return !Float.isNaN(weigh(mobile));
  }

  static float weigh(Mobile mobile) {
    if (!(mobile instanceof Mobile.Bar bar)) return ((Mobile.Weight) mobile).grams();
    float left = weigh(bar.left());
    return left == weigh(bar.right()) ? 2 * left : Float.NaN;
  }
}
