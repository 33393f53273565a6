import taba.spi.*;

/** Give the greatest element less the least, or 0 for an empty array. */
@Budget("n")
public interface Spread {
  long spread(int[] values);

  @Solution
  class OneLoop implements Spread {
    public long spread(int[] values) {
      if (values.length == 0) return 0;
      int low = values[0], high = low;
      for (int v : values) {
        low = Math.min(low, v);
        high = Math.max(high, v);
      }
      return (long) high - low;
    }
  }
}
