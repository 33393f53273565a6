// expect: accepted
// Each call returns a small array.
public class PairsOfBounds implements Spread {
  public long spread(int[] a) {
    if (a.length == 0) return 0;
    int[] b = from(a, 0);
    return (long) b[1] - b[0];
  }

  private int[] from(int[] a, int i) {
    if (i == a.length - 1) return new int[] {a[i], a[i]};
    int[] b = from(a, i + 1);
    return new int[] {Math.min(b[0], a[i]), Math.max(b[1], a[i])};
  }
}
