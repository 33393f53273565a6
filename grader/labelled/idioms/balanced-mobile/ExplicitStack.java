// expect: rejected intermediate
// One iteration a node, with a stack of pending sides that is as deep as the mobile.
import java.util.ArrayDeque;
import java.util.Deque;
import taba.api.Mobile;
import taba.api.Pair;
import taba.exercises.BalancedMobile;

public class ExplicitStack implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    Deque<Pair<Mobile, Integer>> pending = new ArrayDeque<>();
    pending.push(Pair.of(mobile, 0));
    double total = -1;
    while (!pending.isEmpty()) {
      var next = pending.pop();
      if (next.first() instanceof Mobile.Bar bar) {
        pending.push(Pair.of(bar.left(), next.second() + 1));
        pending.push(Pair.of(bar.right(), next.second() + 1));
      } else {
        double implied = Math.scalb((double) ((Mobile.Weight) next.first()).grams(), next.second());
        if (total >= 0 && total != implied) return false;
        total = implied;
      }
    }
    return true;
  }
}
