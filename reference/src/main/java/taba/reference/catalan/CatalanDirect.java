package taba.reference.catalan;

import taba.api.ConsList;
import taba.exercises.Catalan;
import taba.spi.Solution;
import taba.spi.Style;

/** The self-convolution with a running sum of products in place of the list of pairs. */
@Solution(section = "§1", style = Style.DIRECT, calls = "n")
public final class CatalanDirect implements Catalan {
  private record Back(ConsList<Long> cursor, long sum) {}

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    return visit(cs, cs).sum();
  }

  private static Back visit(ConsList<Long> rest, ConsList<Long> cs) {
    if (rest.isEmpty()) {
      return new Back(cs, 0);
    }
    Back back = visit(rest.tail(), cs);
    return new Back(back.cursor().tail(), back.sum() + rest.head() * back.cursor().head());
  }
}
