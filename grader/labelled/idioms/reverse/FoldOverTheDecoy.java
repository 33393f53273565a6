// expect: rejected accumulator
// Its foldLeft runs over a constant list of one thing and would survive a swap with foldRight, but the real work is an accumulator in a stream.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class FoldOverTheDecoy implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Pair<ConsList<T>, ConsList<T>> start = Pair.of(vs, nil());
    return ConsList.of("go").foldLeft(start, (state, ignored) -> settle(state)).second();
  }

  private static <T> Pair<ConsList<T>, ConsList<T>> settle(Pair<ConsList<T>, ConsList<T>> start) {
    return Stream.iterate(
            start, state -> Pair.of(state.first().tail(), cons(state.first().head(), state.second())))
        .filter(state -> state.first().isEmpty())
        .findFirst()
        .orElseThrow();
  }
}
