// expect: rejected calls traversals
// It keeps no queue because it starts again from the top for every level, so each bar is visited once for every level below it.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class LevelByLevelFromTheTop implements BalancedMobile {
  private long share;
  private boolean deeper;

  private boolean level(Mobile mobile, int depth, int target) {
    if (mobile instanceof Mobile.Weight w) {
      if (depth < target) {
        return true;
      }
      if (share < 0) {
        share = w.grams();
      }
      return w.grams() == share;
    }
    if (depth == target) {
      deeper = true;
      return true;
    }
    Mobile.Bar bar = (Mobile.Bar) mobile;
    return level(bar.left(), depth + 1, target) && level(bar.right(), depth + 1, target);
  }

  @Override
  public boolean isBalanced(Mobile mobile) {
    share = -1;
    for (int target = 0; ; target++) {
      deeper = false;
      if (!level(mobile, 0, target)) {
        return false;
      }
      if (!deeper) {
        return true;
      }
      if (share > 0) {
        if (share % 2 != 0) {
          return false;
        }
        share /= 2;
      }
    }
  }
}
