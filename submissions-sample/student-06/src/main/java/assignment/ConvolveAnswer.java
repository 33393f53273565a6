package assignment;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class ConvolveAnswer implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    BiFunction<ConsList<B>, ConsList<Pair<A, B>>, ConsList<Pair<A, B>>> initial =
        (ys, ps) -> ys.isEmpty() ? ps : null;
    var continuation =
        vs.foldLeft(
            initial,
            (k, x) ->
                (ys, ps) ->
                    ys.isEmpty() ? null : k.apply(ys.tail(), cons(Pair.of(x, ys.head()), ps)));
    return Optional.ofNullable(continuation.apply(ws, nil()));
  }
}
