// expect: rejected intermediate
// It keeps a copy of the list as runs of equal differences, which is small only on regular inputs, and reads it from both ends.
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class RunLengthLedger implements Catalan {
  private static final class Run {
    long first;
    long step;
    int count;
  }

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    List<Run> runs = new ArrayList<>();
    int n = 0;
    while (!cs.isEmpty()) {
      for (int turn = 0; turn < 2 && !cs.isEmpty(); turn++, n++) {
        note(runs, cs.head());
        cs = cs.tail();
      }
    }
    int low = 0;
    int high = runs.size() - 1;
    long sum = 0;
    for (; n >= 2; n -= 2) {
      Run front = runs.get(low);
      long a = front.first;
      front.first += front.step;
      low += --front.count == 0 ? 1 : 0;
      Run back = runs.get(high);
      long b = back.first + back.step * --back.count;
      high -= back.count == 0 ? 1 : 0;
      sum += 2 * a * b;
    }
    return n == 0 ? sum : sum + runs.get(low).first * runs.get(low).first;
  }

  private static void note(List<Run> runs, long c) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.count == 1) {
      last.step = c - last.first;
    } else if (last == null || c != last.first + last.step * last.count) {
      last = new Run();
      last.first = c;
      runs.add(last);
    }
    last.count++;
  }
}
