package cps;

import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class ConvolveK implements Convolve {
  private static class LengthMismatch extends RuntimeException {}

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    try {
      return Optional.of(walk(ws, vs, ConvolveK::finish));
    } catch (LengthMismatch e) {
      return Optional.empty();
    }
  }

  private static <A, B> ConsList<Pair<A, B>> finish(ConsList<A> xs) {
    if (!xs.isEmpty()) {
      throw new LengthMismatch();
    }
    return ConsList.nil();
  }

  private static <A, B> ConsList<Pair<A, B>> walk(
      ConsList<B> ys, ConsList<A> vs, Function<ConsList<A>, ConsList<Pair<A, B>>> k) {
    if (ys.isEmpty()) {
      return k.apply(vs);
    }
    return walk(
        ys.tail(),
        vs,
        xs -> {
          if (xs.isEmpty()) {
            throw new LengthMismatch();
          }
          return ConsList.cons(Pair.of(xs.head(), ys.head()), k.apply(xs.tail()));
        });
  }
}
