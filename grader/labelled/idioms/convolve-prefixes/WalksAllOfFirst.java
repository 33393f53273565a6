// expect: rejected calls
// Recurses to the end of the first list even when the second has run out, so it takes m calls.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class WalksAllOfFirst implements ConvolvePrefixes {
  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws).second();
  }

  static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> ws, ConsList<B> all) {
    if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
    var back = walk(vs.tail(), ws.isEmpty() ? ws : ws.tail(), all);
    return ws.isEmpty()
        ? back
        : Pair.of(
            back.first().tail(),
            ConsList.cons(Pair.of(vs.head(), back.first().head()), back.second()));
  }
}
