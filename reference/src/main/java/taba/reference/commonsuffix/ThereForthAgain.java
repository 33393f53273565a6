package taba.reference.commonsuffix;

import taba.api.ConsList;
import taba.exercises.CommonSuffix;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The common suffix in exactly m + n tail calls. There: walk both lists until one ends, in min(m,
 * n) calls. Forth: slide along the longer list by the difference. Again: compare what is left, in
 * min(m, n) calls.
 */
@Solution(section = "§6.2.3", style = Style.TAFA, calls = "m + n")
public final class ThereForthAgain implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    return there(vs, ws, vs, ws);
  }

  private static <T> ConsList<T> there(
      ConsList<T> xs, ConsList<T> ys, ConsList<T> vs, ConsList<T> ws) {
    if (xs.isEmpty()) {
      return outerLoop(vs, slide(ws, ys));
    }
    if (ys.isEmpty()) {
      return outerLoop(slide(vs, xs), ws);
    }
    return there(xs.tail(), ys.tail(), vs, ws);
  }

  /** §6.2.2: drops as many cells from a list as its suffix has. */
  private static <T> ConsList<T> slide(ConsList<T> trail, ConsList<T> suffix) {
    return suffix.isEmpty() ? trail : slide(trail.tail(), suffix.tail());
  }

  /** §6.2.1: tries two lists of the same length as the common suffix. */
  private static <T> ConsList<T> outerLoop(ConsList<T> vs, ConsList<T> ws) {
    return innerLoop(vs, ws, vs);
  }

  /** Compares to the end. After a mismatch, the outer loop starts again with what follows it. */
  private static <T> ConsList<T> innerLoop(ConsList<T> xs, ConsList<T> ys, ConsList<T> candidate) {
    if (xs.isEmpty()) {
      return candidate;
    }
    return xs.head().equals(ys.head())
        ? innerLoop(xs.tail(), ys.tail(), candidate)
        : outerLoop(xs.tail(), ys.tail());
  }
}
