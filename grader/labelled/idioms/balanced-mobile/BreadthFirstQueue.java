// expect: rejected intermediate
// Checks that every weight, doubled once a level, is the same, with a queue as wide as the mobile.
import java.util.ArrayDeque;
import java.util.Deque;
import taba.api.Mobile;
import taba.api.Pair;
import taba.exercises.BalancedMobile;

public class BreadthFirstQueue implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    Deque<Pair<Mobile, Integer>> queue = new ArrayDeque<>();
    queue.add(Pair.of(mobile, 0));
    double total = -1;
    while (!queue.isEmpty()) {
      var next = queue.remove();
      if (next.first() instanceof Mobile.Bar bar) {
        queue.add(Pair.of(bar.left(), next.second() + 1));
        queue.add(Pair.of(bar.right(), next.second() + 1));
      } else {
        double implied = Math.scalb((double) ((Mobile.Weight) next.first()).grams(), next.second());
        if (total >= 0 && total != implied) return false;
        total = implied;
      }
    }
    return true;
  }
}
