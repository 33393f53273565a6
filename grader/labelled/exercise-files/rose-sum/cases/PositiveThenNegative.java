// expect: rejected traversals
// One walk for the positive values, and one for the others.
public class PositiveThenNegative implements RoseSum {
  public long sum(Rose t) {
    return part(t, true) + part(t, false);
  }

  private long part(Rose t, boolean positive) {
    long total = t.value() > 0 == positive ? t.value() : 0;
    for (var rest = t.children(); !rest.isEmpty(); rest = rest.tail())
      total += part(rest.head(), positive);
    return total;
  }
}
