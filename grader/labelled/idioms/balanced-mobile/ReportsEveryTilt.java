// expect: accepted
// One visit to each node decides the answer; the paths of the tilted bars and a census by depth are only printed.
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class ReportsEveryTilt implements BalancedMobile {
  private static final class Survey {
    boolean balanced = true;
    final StringBuilder path = new StringBuilder();
    final Map<String, Long> tilts = new LinkedHashMap<>();
    final Map<Integer, List<Integer>> weightsByDepth = new TreeMap<>();

    long weigh(Mobile mobile) {
      if (mobile instanceof Mobile.Weight weight) {
        weightsByDepth.computeIfAbsent(path.length(), d -> new ArrayList<>()).add(weight.grams());
        return weight.grams();
      }
      Mobile.Bar bar = (Mobile.Bar) mobile;
      path.append('L');
      long left = weigh(bar.left());
      path.setCharAt(path.length() - 1, 'R');
      long right = weigh(bar.right());
      path.setLength(path.length() - 1);
      if (left != right) {
        balanced = false;
        tilts.put(path.toString(), left - right);
      }
      return left + right;
    }
  }

  @Override
  public boolean isBalanced(Mobile mobile) {
    Survey survey = new Survey();
    System.out.println("total " + survey.weigh(mobile) + " g");
    survey.tilts.forEach((where, grams) -> System.out.println("/" + where + " is off by " + grams));
    survey.weightsByDepth.forEach((depth, grams) -> System.out.println(depth + ": " + grams));
    return survey.balanced;
  }
}
