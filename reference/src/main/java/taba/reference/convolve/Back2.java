package taba.reference.convolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;

/** Version 2's continuation: given the rest of the first list, the pairs for it. */
interface Back2<A, B> {
  Optional<ConsList<Pair<A, B>>> apply(ConsList<A> vs);

  static <A, B> Back2<A, B> done() {
    return vs -> vs.isEmpty() ? Optional.of(nil()) : Optional.empty();
  }

  static <A, B> Back2<A, B> pairing(B w, Back2<A, B> k) {
    return vs ->
        vs.isEmpty()
            ? Optional.empty()
            : k.apply(vs.tail()).map(ps -> cons(Pair.of(vs.head(), w), ps));
  }
}
