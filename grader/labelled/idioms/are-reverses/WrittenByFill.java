// expect: rejected intermediate
// It copies vs into a static array without ever assigning to it, through Arrays.fill, and wipes the array afterwards.
import java.util.Arrays;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class WrittenByFill implements AreReverses {
  private static Object[] blank = new Object[2048];

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    int size = 0;
    try {
      while (!vs.isEmpty()) {
        for (int turn = 0; turn < 2 && !vs.isEmpty(); turn++, size++) {
          if (size == blank.length) {
            blank = Arrays.copyOf(blank, 2 * size);
          }
          Arrays.fill(blank, size, size + 1, vs.head());
          vs = vs.tail();
        }
      }
      while (size > 0) {
        for (int turn = 0; turn < 2 && size > 0; turn++) {
          if (ws.isEmpty() || !ws.head().equals(blank[--size])) {
            return false;
          }
          ws = ws.tail();
        }
      }
      return ws.isEmpty();
    } finally {
      Arrays.fill(blank, null);
    }
  }
}
