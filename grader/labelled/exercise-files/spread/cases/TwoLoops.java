// expect: rejected calls
// One loop for each bound makes 2n trips.
public class TwoLoops implements Spread {
  public long spread(int[] a) {
    if (a.length == 0) return 0;
    int low = a[0], high = low;
    for (int v : a) low = Math.min(low, v);
    for (int v : a) high = Math.max(high, v);
    return (long) high - low;
  }
}
