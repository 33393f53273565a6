// expect: rejected calls traversals
// A validation pass looks for null elements before the real TABA.
import java.util.Objects;
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class NullCheckPass implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    vs.foldLeft(null, (ignored, v) -> Objects.requireNonNull(v));
    return walk(vs, ws).filter(p -> p.first().isEmpty()).map(Pair::second);
  }

  static <A, B> Optional<Pair<ConsList<B>, ConsList<Pair<A, B>>>> walk(
      ConsList<A> vs, ConsList<B> ws) {
    if (vs.isEmpty()) return Optional.of(Pair.of(ws, ConsList.nil()));
    return walk(vs.tail(), ws)
        .filter(p -> !p.first().isEmpty())
        .map(
            p ->
                Pair.of(
                    p.first().tail(),
                    ConsList.cons(Pair.of(vs.head(), p.first().head()), p.second())));
  }
}
