// expect: rejected mutation
// It keeps the least in the first slot, and puts that back.
public class BorrowsTheFirstSlot implements Spread {
  public long spread(int[] a) {
    if (a.length == 0) return 0;
    int first = a[0], high = first;
    for (int i = 1; i < a.length; i++) {
      a[0] = Math.min(a[0], a[i]);
      high = Math.max(high, a[i]);
    }
    int low = a[0];
    a[0] = first;
    return (long) high - low;
  }
}
