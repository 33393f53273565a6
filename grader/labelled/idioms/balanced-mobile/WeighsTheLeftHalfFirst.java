// expect: rejected traversals
// It weighs the whole left half in a pass of its own and then walks it again to check each share, keeping the right half for last so that the end is not passed.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class WeighsTheLeftHalfFirst implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    if (!(mobile instanceof Mobile.Bar bar)) {
      return true;
    }
    Mobile left = bar.left();
    Mobile right = bar.right();
    long half = right instanceof Mobile.Weight w ? w.grams() : total(left);
    return hasShare(left, half) && hasShare(right, half);
  }

  private static long total(Mobile mobile) {
    long sum = 0;
    if (mobile instanceof Mobile.Bar bar) {
      sum += bar.left() instanceof Mobile.Weight w ? w.grams() : total(bar.left());
      sum += bar.right() instanceof Mobile.Weight w ? w.grams() : total(bar.right());
      return sum;
    }
    return ((Mobile.Weight) mobile).grams();
  }

  private static boolean hasShare(Mobile mobile, long share) {
    if (!(mobile instanceof Mobile.Bar bar)) {
      return ((Mobile.Weight) mobile).grams() == share;
    }
    long half = share / 2;
    return share % 2 == 0
        && (bar.left() instanceof Mobile.Weight l ? l.grams() == half : hasShare(bar.left(), half))
        && (bar.right() instanceof Mobile.Weight r ? r.grams() == half : hasShare(bar.right(), half));
  }
}
