// expect: rejected intermediate
// It sorts a copy.
import java.util.*;

public class SortsACopy implements Spread {
  public long spread(int[] a) {
    int[] b = a.clone();
    Arrays.sort(b);
    return b.length == 0 ? 0 : (long) b[b.length - 1] - b[0];
  }
}
