// expect: accepted
// It sorts copies, but only to print them.
import java.util.*;

public class PrintsASortedCopy implements Spread {
  public long spread(int[] a) {
    int[] copy = a.clone(), other = new int[a.length];
    Arrays.sort(copy);
    System.arraycopy(a, 0, other, 0, a.length);
    System.out.println(Arrays.toString(a) + Arrays.toString(copy) + Arrays.toString(other));
    if (a.length == 0) return 0;
    int low = a[0], high = low;
    for (int v : a) {
      low = Math.min(low, v);
      high = Math.max(high, v);
    }
    return (long) high - low;
  }
}
