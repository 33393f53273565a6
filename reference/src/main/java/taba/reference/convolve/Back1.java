package taba.reference.convolve;

import static taba.api.ConsList.cons;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;

/** Version 1's continuation: given the rest of the second list and the pairs so far, the answer. */
interface Back1<A, B> {
  Optional<ConsList<Pair<A, B>>> apply(ConsList<B> ws, ConsList<Pair<A, B>> ps);

  static <A, B> Back1<A, B> done() {
    return (ws, ps) -> ws.isEmpty() ? Optional.of(ps) : Optional.empty();
  }

  static <A, B> Back1<A, B> pairing(A v, Back1<A, B> k) {
    return (ws, ps) ->
        ws.isEmpty() ? Optional.empty() : k.apply(ws.tail(), cons(Pair.of(v, ws.head()), ps));
  }
}
