package taba.reference.arereverses;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Rev2V4} with an exception in place of the option, so that a mismatch skips the remaining
 * returns.
 */
@Solution(section = "§3.4", style = Style.DIRECT, calls = "m")
public final class Rev2V4Exception implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    try {
      return visit(vs, ws).isEmpty();
    } catch (MismatchingListsException mismatch) {
      return false;
    }
  }

  private static <T> ConsList<T> visit(ConsList<T> vs, ConsList<T> ws)
      throws MismatchingListsException {
    if (vs.isEmpty()) {
      return ws;
    }
    ConsList<T> rest = visit(vs.tail(), ws);
    if (rest.isEmpty() || !vs.head().equals(rest.head())) {
      throw new MismatchingListsException();
    }
    return rest.tail();
  }
}
