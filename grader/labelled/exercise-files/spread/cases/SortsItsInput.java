// expect: rejected mutation
// The JDK does the writing.
import java.util.*;

public class SortsItsInput implements Spread {
  public long spread(int[] a) {
    Arrays.sort(a);
    return a.length == 0 ? 0 : (long) a[a.length - 1] - a[0];
  }
}
