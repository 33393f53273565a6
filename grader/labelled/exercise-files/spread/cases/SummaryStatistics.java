// expect: accepted
// A stream reads the array and keeps nothing.
import java.util.*;

public class SummaryStatistics implements Spread {
  public long spread(int[] a) {
    if (a.length == 0) return 0;
    var s = Arrays.stream(a).summaryStatistics();
    return (long) s.getMax() - s.getMin();
  }
}
