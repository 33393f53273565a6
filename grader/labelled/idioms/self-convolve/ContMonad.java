// expect: accepted
// The continuation monad: n calls build the computation, and only closures are applied afterwards.
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class ContMonad implements SelfConvolve {
  interface Cont<R, A> {
    R run(Function<A, R> k);

    default <B> Cont<R, B> bind(Function<A, Cont<R, B>> f) {
      return k -> run(a -> f.apply(a).run(k));
    }

    static <R, A> Cont<R, A> unit(A value) {
      return k -> k.apply(value);
    }
  }

  record Back<T>(ConsList<T> rest, ConsList<Pair<T, T>> pairs) {}

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Cont<ConsList<Pair<T, T>>, Back<T>> whole = walk(vs, vs);
    return whole.run(Back::pairs);
  }

  static <R, T> Cont<R, Back<T>> walk(ConsList<T> vs, ConsList<T> all) {
    if (vs.isEmpty()) return Cont.unit(new Back<>(all, ConsList.nil()));
    Cont<R, Back<T>> inner = walk(vs.tail(), all);
    return inner.bind(
        b ->
            Cont.unit(
                new Back<>(
                    b.rest().tail(),
                    ConsList.cons(Pair.of(vs.head(), b.rest().head()), b.pairs()))));
  }
}
