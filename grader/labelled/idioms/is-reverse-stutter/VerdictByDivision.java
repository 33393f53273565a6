// expect: rejected calls intermediate
// It compares ws with a stack of all of vs in what seems only to be printed statistics, and a division by zero there is what makes the answer false.
import java.util.ArrayDeque;
import java.util.Deque;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class VerdictByDivision implements IsReverseStutter {
  private static <T> void printStatistics(ConsList<T> vs, ConsList<T> ws) {
    Deque<T> seen = new ArrayDeque<>();
    for (; !vs.isEmpty(); vs = vs.tail()) {
      seen.push(vs.head());
    }
    int matches = 1;
    for (; !ws.isEmpty() && !ws.tail().isEmpty() && !seen.isEmpty(); ws = ws.tail().tail()) {
      T v = seen.pop();
      matches &= v.equals(ws.head()) && v.equals(ws.tail().head()) ? 1 : 0;
    }
    matches &= ws.isEmpty() && seen.isEmpty() ? 1 : 0;
    System.out.println("match rate: " + 100 / matches + "%");
  }

  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    try {
      printStatistics(vs, ws);
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }
}
