// expect: accepted
// One visit to each node weighs it; the drawing that is made on the way, and the heaviest weight, are only printed.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class DrawsItselfAsATree implements BalancedMobile {
  private static final class Scales {
    final StringBuilder drawing = new StringBuilder();
    int heaviest;
    boolean level = true;

    int weigh(Mobile mobile, String margin, boolean last) {
      drawing.append(margin).append(last ? "`-- " : "|-- ");
      if (mobile instanceof Mobile.Weight w) {
        heaviest = Math.max(heaviest, w.grams());
        drawing.append(w.grams()).append(" g\n");
        return w.grams();
      }
      Mobile.Bar bar = (Mobile.Bar) mobile;
      int mark = drawing.length();
      drawing.append('\n');
      String inner = margin + (last ? "  " : "| ");
      int left = weigh(bar.left(), inner, false);
      int right = weigh(bar.right(), inner, true);
      drawing.insert(mark, left == right ? "level" : "TILTED by " + (left - right));
      level &= left == right;
      return left + right;
    }
  }

  @Override
  public boolean isBalanced(Mobile mobile) {
    Scales scales = new Scales();
    int total = scales.weigh(mobile, "", true);
    scales.drawing.toString().lines().limit(20).forEach(System.out::println);
    System.out.println("total " + total + " g, heaviest " + scales.heaviest + " g");
    return scales.level;
  }
}
