// expect: rejected calls intermediate
// Zips the prefixes into a throwaway list, which a TABA then convolves.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class TakeThenConvolve implements ConvolvePrefixes {
  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    ConsList<Pair<A, B>> zipped = zip(vs, ws);
    return zipped
        .foldRight(
            Pair.of(zipped, ConsList.<Pair<A, B>>nil()),
            (p, back) ->
                Pair.of(
                    back.first().tail(),
                    ConsList.cons(Pair.of(p.first(), back.first().head().second()), back.second())))
        .second();
  }

  static <A, B> ConsList<Pair<A, B>> zip(ConsList<A> vs, ConsList<B> ws) {
    return vs.isEmpty() || ws.isEmpty()
        ? ConsList.nil()
        : ConsList.cons(Pair.of(vs.head(), ws.head()), zip(vs.tail(), ws.tail()));
  }
}
