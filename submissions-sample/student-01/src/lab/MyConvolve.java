package lab;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class MyConvolve implements Convolve {
  private static final class DifferentLengths extends RuntimeException {}

  private record Partial<A, B>(ConsList<B> unused, ConsList<Pair<A, B>> pairs) {}

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    try {
      return Optional.of(walk(vs, ws, ws).pairs());
    } catch (DifferentLengths e) {
      return Optional.empty();
    }
  }

  private <A, B> Partial<A, B> walk(ConsList<A> xs, ConsList<B> ys, ConsList<B> given) {
    if (xs.isEmpty() != ys.isEmpty()) {
      throw new DifferentLengths();
    }
    if (xs.isEmpty()) {
      return new Partial<>(given, ConsList.nil());
    }
    Partial<A, B> back = walk(xs.tail(), ys.tail(), given);
    Pair<A, B> pair = Pair.of(xs.head(), back.unused().head());
    return new Partial<>(back.unused().tail(), ConsList.cons(pair, back.pairs()));
  }
}
