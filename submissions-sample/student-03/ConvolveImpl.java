import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class ConvolveImpl implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, nil(), ws);
  }

  private <A, B> Optional<ConsList<Pair<A, B>>> walk(
      ConsList<A> xs, ConsList<A> xsOp, ConsList<B> ws) {
    if (xs.isEmpty()) {
      return resume(xsOp, ws, nil());
    }
    return walk(xs.tail(), cons(xs.head(), xsOp), ws);
  }

  private <A, B> Optional<ConsList<Pair<A, B>>> resume(
      ConsList<A> xsOp, ConsList<B> ys, ConsList<Pair<A, B>> ps) {
    if (xsOp.isEmpty() || ys.isEmpty()) {
      return xsOp.isEmpty() && ys.isEmpty() ? Optional.of(ps) : Optional.empty();
    }
    return resume(xsOp.tail(), ys.tail(), cons(Pair.of(xsOp.head(), ys.head()), ps));
  }
}
