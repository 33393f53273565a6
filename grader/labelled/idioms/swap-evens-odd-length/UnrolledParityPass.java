// expect: rejected traversals
// A parity check four cells a trip costs few calls but is a traversal of its own.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapEvensOddLength;

public class UnrolledParityPass implements SwapEvensOddLength {
  @Override
  public <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs) {
    ConsList<T> rest = vs;
    while (!rest.isEmpty()
        && !rest.tail().isEmpty()
        && !rest.tail().tail().isEmpty()
        && !rest.tail().tail().tail().isEmpty()) rest = rest.tail().tail().tail().tail();
    boolean odd = !rest.isEmpty() && (rest.tail().isEmpty() || !rest.tail().tail().isEmpty());
    return odd ? Optional.of(walk(vs, vs).second()) : Optional.empty();
  }

  static <T> Pair<ConsList<T>, ConsList<T>> walk(ConsList<T> vs, ConsList<T> all) {
    if (vs.tail().isEmpty()) return Pair.of(all, ConsList.cons(all.head(), ConsList.nil()));
    var back = walk(vs.tail().tail(), all);
    ConsList<T> next = back.first().tail().tail();
    return Pair.of(
        next, ConsList.cons(next.head(), ConsList.cons(vs.tail().head(), back.second())));
  }
}
