package taba.reference.selfconvolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link SelfCnvContinuation} with fold-right. The list folds into a function that awaits the
 * initial continuation.
 */
@Solution(section = "App. B", style = Style.FOLD, calls = "n")
public final class SelfCnvFoldContinuation implements SelfConvolve {
  private interface Continuation<T> {
    ConsList<Pair<T, T>> apply(ConsList<T> ws, ConsList<Pair<T, T>> ps);
  }

  private interface Visit<T> {
    ConsList<Pair<T, T>> with(Continuation<T> k);
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Visit<T> atEnd = k -> k.apply(vs, nil());
    Visit<T> whole =
        vs.foldRight(
            atEnd,
            (v, rest) ->
                k -> rest.with((ws, ps) -> k.apply(ws.tail(), cons(Pair.of(v, ws.head()), ps))));
    return whole.with((ws, ps) -> ps);
  }
}
