package taba.reference.catalan;

import taba.api.ConsList;
import taba.exercises.Catalan;
import taba.spi.Solution;
import taba.spi.Style;

/** The self-convolution with a running sum of products in place of the list of pairs. */
@Solution(section = "§1", style = Style.DIRECT, calls = "n")
public final class CatalanDirect implements Catalan {
  private record Returned(ConsList<Long> cursor, long sum) {}

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    return visit(cs, cs).sum();
  }

  private static Returned visit(ConsList<Long> rest, ConsList<Long> cs) {
    if (rest.isEmpty()) {
      return new Returned(cs, 0);
    }
    Returned back = visit(rest.tail(), cs);
    return new Returned(back.cursor().tail(), back.sum() + rest.head() * back.cursor().head());
  }
}
