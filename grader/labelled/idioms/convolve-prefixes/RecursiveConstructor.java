// expect: accepted
// The recursion goes through a constructor, and each object is only the tuple of one return.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class RecursiveConstructor implements ConvolvePrefixes {
  static final class Step<A, B> {
    final ConsList<B> rest;
    final ConsList<Pair<A, B>> pairs;

    Step(ConsList<A> vs, ConsList<B> ws, ConsList<B> all) {
      if (vs.isEmpty() || ws.isEmpty()) {
        rest = all;
        pairs = ConsList.nil();
      } else {
        Step<A, B> inner = new Step<>(vs.tail(), ws.tail(), all);
        rest = inner.rest.tail();
        pairs = ConsList.cons(Pair.of(vs.head(), inner.rest.head()), inner.pairs);
      }
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    return new Step<>(vs, ws, ws).pairs;
  }
}
