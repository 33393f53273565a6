// expect: accepted
// Each return hands back an anonymous object with two getters over values already computed.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class TupleInterface implements ConvolvePrefixes {
  interface Back<A, B> {
    ConsList<B> rest();

    ConsList<Pair<A, B>> pairs();
  }

  static <A, B> Back<A, B> back(ConsList<B> rest, ConsList<Pair<A, B>> pairs) {
    return new Back<>() {
      @Override
      public ConsList<B> rest() {
        return rest;
      }

      @Override
      public ConsList<Pair<A, B>> pairs() {
        return pairs;
      }
    };
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws).pairs();
  }

  static <A, B> Back<A, B> walk(ConsList<A> vs, ConsList<B> ws, ConsList<B> all) {
    if (vs.isEmpty() || ws.isEmpty()) return back(all, ConsList.nil());
    Back<A, B> inner = walk(vs.tail(), ws.tail(), all);
    return back(
        inner.rest().tail(), ConsList.cons(Pair.of(vs.head(), inner.rest().head()), inner.pairs()));
  }
}
