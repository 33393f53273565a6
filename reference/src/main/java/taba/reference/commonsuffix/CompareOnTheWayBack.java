package taba.reference.commonsuffix;

import taba.api.ConsList;
import taba.exercises.CommonSuffix;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The common suffix by There and Back Again, after Hemann and Friedman. It lines the lists up as
 * {@link ThereForthAgain} does, but compares them on the way back, from the end.
 */
@Solution(section = "§6.2", style = Style.DIRECT, calls = "m + n")
public final class CompareOnTheWayBack implements CommonSuffix {
  private record Suffix<T>(ConsList<T> cells, boolean unbroken) {}

  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    return align(vs, ws, vs, ws);
  }

  private static <T> ConsList<T> align(
      ConsList<T> xs, ConsList<T> ys, ConsList<T> vs, ConsList<T> ws) {
    if (xs.isEmpty()) {
      return ys.isEmpty() ? visit(vs, ws).cells() : align(xs, ys.tail(), vs, ws.tail());
    }
    return ys.isEmpty() ? align(xs.tail(), ys, vs.tail(), ws) : align(xs.tail(), ys.tail(), vs, ws);
  }

  private static <T> Suffix<T> visit(ConsList<T> vs, ConsList<T> ws) {
    if (vs.isEmpty()) {
      return new Suffix<>(vs, true);
    }
    Suffix<T> back = visit(vs.tail(), ws.tail());
    boolean unbroken = back.unbroken() && vs.head().equals(ws.head());
    return new Suffix<>(unbroken ? vs : back.cells(), unbroken);
  }
}
