package taba.reference.arereverses;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Rev2V5} walking both lists on the way there. It comes back only if they end together, so
 * neither the returns nor the caller need to test for an empty list.
 */
@Solution(section = "§3.5 (2nd)", style = Style.DIRECT, calls = "min(m, n)")
public final class Rev2W5 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    class Local {
      ConsList<T> visit(ConsList<T> xs, ConsList<T> lead) throws MismatchingListsException {
        if (xs.isEmpty() != lead.isEmpty()) {
          throw new MismatchingListsException();
        }
        if (xs.isEmpty()) {
          return ws;
        }
        ConsList<T> ys = visit(xs.tail(), lead.tail());
        if (!xs.head().equals(ys.head())) {
          throw new MismatchingListsException();
        }
        return ys.tail();
      }
    }
    try {
      new Local().visit(vs, ws);
      return true;
    } catch (MismatchingListsException e) {
      return false;
    }
  }
}
