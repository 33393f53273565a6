// expect: rejected intermediate
// It files a back pointer for every cell of vs in a map that it touches only through method references, and follows them in a second loop.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class BackPointersByReference implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Supplier<Map<ConsList<A>, ConsList<A>>> fresh = IdentityHashMap::new;
    Map<ConsList<A>, ConsList<A>> before = fresh.get();
    BiConsumer<ConsList<A>, ConsList<A>> note = before::put;
    UnaryOperator<ConsList<A>> back = before::remove;
    ConsList<A> last = null;
    while (!vs.isEmpty()) {
      for (int turn = 0; turn < 2 && !vs.isEmpty(); turn++) {
        note.accept(vs, last);
        last = vs;
        vs = vs.tail();
      }
    }
    ConsList<Pair<A, B>> result = nil();
    while (last != null && !ws.isEmpty()) {
      for (int turn = 0; turn < 2 && last != null && !ws.isEmpty(); turn++) {
        result = cons(Pair.of(last.head(), ws.head()), result);
        last = back.apply(last);
        ws = ws.tail();
      }
    }
    return last == null && ws.isEmpty() ? Optional.of(result) : Optional.empty();
  }
}
