// expect: accepted
// Tortoise and hare there and back; the table of comparisons, with columns as wide as the widest element, is only printed.
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class AlignedTraceTable implements Palindrome {
  private final List<String[]> rows = new ArrayList<>();

  private <T> ConsList<T> visit(ConsList<T> slow, ConsList<T> fast) {
    if (fast.isEmpty()) {
      return slow;
    }
    if (fast.tail().isEmpty()) {
      rows.add(new String[] {String.valueOf(slow.head()), "-", "middle"});
      return slow.tail();
    }
    ConsList<T> mirror = visit(slow.tail(), fast.tail().tail());
    if (mirror == null) {
      rows.add(new String[] {String.valueOf(slow.head()), "?", "skipped"});
      return null;
    }
    boolean same = slow.head().equals(mirror.head());
    rows.add(new String[] {"" + slow.head(), "" + mirror.head(), same ? "ok" : "DIFFERENT"});
    return same ? mirror.tail() : null;
  }

  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    rows.clear();
    int width = vs.foldLeft(5, (w, v) -> Math.max(w, String.valueOf(v).length()));
    boolean answer = visit(vs, vs) != null;
    String format = "| %" + width + "s | %" + width + "s | %s%n";
    System.out.printf(format, "left", "right", "verdict");
    for (String[] row : rows) {
      System.out.printf(format, (Object[]) row);
    }
    return answer;
  }
}
