// expect: accepted
// A stream over the first list is reduced with compose to the continuation that walks the second.
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class StreamReducesToContinuation implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Function<
            Optional<Pair<ConsList<B>, ConsList<Pair<A, B>>>>,
            Optional<Pair<ConsList<B>, ConsList<Pair<A, B>>>>>
        k =
            Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail)
                .map(ConsList::head)
                .map(StreamReducesToContinuation::<A, B>step)
                .reduce(Function.identity(), Function::compose);
    return k.apply(Optional.of(Pair.of(ws, ConsList.nil())))
        .filter(p -> p.first().isEmpty())
        .map(Pair::second);
  }

  static <A, B>
      Function<
              Optional<Pair<ConsList<B>, ConsList<Pair<A, B>>>>,
              Optional<Pair<ConsList<B>, ConsList<Pair<A, B>>>>>
          step(A v) {
    return back ->
        back.filter(p -> !p.first().isEmpty())
            .map(
                p ->
                    Pair.of(
                        p.first().tail(), ConsList.cons(Pair.of(v, p.first().head()), p.second())));
  }
}
