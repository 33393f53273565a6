// expect: rejected calls traversals
// At every bar it walks down the left edge of both sides again to weigh them, so nodes are visited more than once.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class PlumbLines implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    if (!(mobile instanceof Mobile.Bar bar)) {
      return true;
    }
    Mobile left = bar.left();
    Mobile right = bar.right();
    return isBalanced(left) && isBalanced(right) && plumb(left) == plumb(right);
  }

  /** A balanced mobile weighs its leftmost weight, doubled once for each bar above that. */
  private static long plumb(Mobile mobile) {
    long factor = 1;
    while (mobile instanceof Mobile.Bar bar) {
      mobile = bar.left();
      factor *= 2;
    }
    return factor * ((Mobile.Weight) mobile).grams();
  }
}
