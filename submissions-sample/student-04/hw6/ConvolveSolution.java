package hw6;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class ConvolveSolution implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    AtomicReference<ConsList<B>> cursor = new AtomicReference<>(ws);
    Optional<ConsList<Pair<A, B>>> start = Optional.of(ConsList.nil());
    return vs.foldRight(start, (v, back) -> back.flatMap(pairs -> pairUp(v, cursor, pairs)))
        .filter(pairs -> cursor.get().isEmpty());
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> pairUp(
      A v, AtomicReference<ConsList<B>> cursor, ConsList<Pair<A, B>> pairs) {
    if (cursor.get().isEmpty()) {
      return Optional.empty();
    }
    B w = cursor.getAndUpdate(ConsList::tail).head();
    return Optional.of(ConsList.cons(Pair.of(v, w), pairs));
  }
}
