package taba.reference.convolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;

/** The continuations defunctionalized: each is a reversed list, and these functions apply them. */
final class FirstOrder {
  private FirstOrder() {}

  /** What a {@link Back1} does. */
  static <A, B> Optional<ConsList<Pair<A, B>>> back1(
      ConsList<A> sv, ConsList<B> ws, ConsList<Pair<A, B>> ps) {
    if (sv.isEmpty() || ws.isEmpty()) {
      return sv.isEmpty() && ws.isEmpty() ? Optional.of(ps) : Optional.empty();
    }
    return back1(sv.tail(), ws.tail(), cons(Pair.of(sv.head(), ws.head()), ps));
  }

  /** What a {@link Back2} does. */
  static <A, B> Optional<ConsList<Pair<A, B>>> back2(ConsList<B> sw, ConsList<A> vs) {
    if (sw.isEmpty() || vs.isEmpty()) {
      return sw.isEmpty() && vs.isEmpty() ? Optional.of(nil()) : Optional.empty();
    }
    return back2(sw.tail(), vs.tail()).map(ps -> cons(Pair.of(vs.head(), sw.head()), ps));
  }
}
