package taba.reference.arereverses;

import taba.api.ConsList;
import taba.exercises.AreReverses;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link Rev2V4Exception} lambda-dropped: the helper is local and sees the second list. Java has no
 * local functions, so it is a method of a local class.
 */
@Solution(section = "§3.5", style = Style.DIRECT, calls = "m")
public final class Rev2V5 implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    class Local {
      ConsList<T> visit(ConsList<T> xs) throws MismatchingListsException {
        if (xs.isEmpty()) {
          return ws;
        }
        ConsList<T> ys = visit(xs.tail());
        if (ys.isEmpty() || !xs.head().equals(ys.head())) {
          throw new MismatchingListsException();
        }
        return ys.tail();
      }
    }
    try {
      return new Local().visit(vs).isEmpty();
    } catch (MismatchingListsException e) {
      return false;
    }
  }
}
