import net.jqwik.api.constraints.IntRange;
import taba.spi.*;

/** Move the zeros to the end in place, and keep the order of the other elements. */
@Allow({Rule.MUTATION})
public interface ZerosLast {
  void zerosLast(@IntRange(min = 0, max = 3) int[] values);

  @Solution
  class Swaps implements ZerosLast {
    public void zerosLast(int[] values) {
      int kept = 0;
      for (int i = 0; i < values.length; i++) {
        if (values[i] != 0) {
          int v = values[i];
          values[i] = 0;
          values[kept++] = v;
        }
      }
    }
  }
}
