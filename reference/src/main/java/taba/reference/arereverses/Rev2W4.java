package taba.reference.arereverses;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link Rev2W5} lambda-lifted: the helper takes the second list as a parameter. */
@Solution(section = "§3.4 (2nd)", style = Style.DIRECT, calls = "min(m, n)")
public final class Rev2W4 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    try {
      visit(vs, ws, ws);
      return true;
    } catch (MismatchingListsException e) {
      return false;
    }
  }

  private static <T> ConsList<T> visit(ConsList<T> xs, ConsList<T> lead, ConsList<T> ws)
      throws MismatchingListsException {
    if (xs.isEmpty() != lead.isEmpty()) {
      throw new MismatchingListsException();
    }
    if (xs.isEmpty()) {
      return ws;
    }
    ConsList<T> ys = visit(xs.tail(), lead.tail(), ws);
    if (!xs.head().equals(ys.head())) {
      throw new MismatchingListsException();
    }
    return ys.tail();
  }
}
