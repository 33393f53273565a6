// expect: accepted
// One call a node, the two sides being visited by a for-each over List.of(left, right).
import java.util.List;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class LoopOverBothSides implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    return weigh(mobile) >= 0;
  }

  static long weigh(Mobile mobile) {
    if (!(mobile instanceof Mobile.Bar bar)) return ((Mobile.Weight) mobile).grams();
    long total = 0;
    long last = 0;
    for (Mobile side : List.of(bar.left(), bar.right())) {
      last = weigh(side);
      if (last < 0) return -1;
      total += last;
    }
    return total == 2 * last ? total : -1;
  }
}
