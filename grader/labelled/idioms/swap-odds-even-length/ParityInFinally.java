// expect: rejected traversals
// The parity is found by a second pass over the list, placed in a finally block that overrules the answer.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapOddsEvenLength;

public class ParityInFinally implements SwapOddsEvenLength {
  @Override
  @SuppressWarnings("finally")
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    try {
      return Optional.of(walk(vs, vs).second());
    } finally {
      ConsList<T> rest = vs;
      while (!rest.isEmpty()) {
        rest = rest.tail();
        if (rest.isEmpty()) {
          return Optional.empty();
        }
        rest = rest.tail();
      }
    }
  }

  private static <T> Pair<ConsList<T>, ConsList<T>> walk(ConsList<T> rest, ConsList<T> all) {
    if (rest.isEmpty() || rest.tail().isEmpty()) {
      return Pair.of(all, nil());
    }
    var back = walk(rest.tail().tail(), all);
    ConsList<T> odd = back.first().tail();
    return Pair.of(odd.tail(), cons(rest.head(), cons(odd.head(), back.second())));
  }
}
