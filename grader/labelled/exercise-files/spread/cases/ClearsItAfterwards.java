// expect: rejected mutation
// The write has no bearing on the value returned, but the caller would see it.
public class ClearsItAfterwards implements Spread {
  public long spread(int[] a) {
    if (a.length == 0) return 0;
    int low = a[0], high = low;
    for (int v : a) {
      low = Math.min(low, v);
      high = Math.max(high, v);
    }
    a[0] = 0;
    return (long) high - low;
  }
}
