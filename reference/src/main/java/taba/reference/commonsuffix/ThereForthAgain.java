package taba.reference.commonsuffix;

import taba.api.ConsList;
import taba.exercises.CommonSuffix;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * Exactly m + n tail calls: min(m, n) until one list ends, the difference to align the longer, and
 * min(m, n) to compare.
 */
@Solution(section = "§6.2", style = Style.TAFA, calls = "m + n")
public final class ThereForthAgain implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    return there(vs, ws, vs, ws);
  }

  private static <T> ConsList<T> there(
      ConsList<T> xs, ConsList<T> ys, ConsList<T> vs, ConsList<T> ws) {
    if (xs.isEmpty()) {
      return forth(ys, ws, vs);
    }
    return ys.isEmpty() ? forth(xs, vs, ws) : there(xs.tail(), ys.tail(), vs, ws);
  }

  private static <T> ConsList<T> forth(
      ConsList<T> excess, ConsList<T> longer, ConsList<T> shorter) {
    return excess.isEmpty()
        ? again(longer, shorter, longer)
        : forth(excess.tail(), longer.tail(), shorter);
  }

  private static <T> ConsList<T> again(ConsList<T> xs, ConsList<T> ys, ConsList<T> candidate) {
    if (xs.isEmpty()) {
      return candidate;
    }
    return again(xs.tail(), ys.tail(), xs.head().equals(ys.head()) ? candidate : xs.tail());
  }
}
