// expect: accepted
// An abstract base and its one concrete subclass both implement the exercise; the recursion is inherited.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapEvensOddLength;

abstract class SwapBase implements SwapEvensOddLength {
  abstract boolean moves(int position);

  @Override
  public <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs) {
    return Optional.ofNullable(walk(vs, vs, 0)).map(Pair::second);
  }

  private <T> Pair<ConsList<T>, ConsList<T>> walk(ConsList<T> vs, ConsList<T> all, int position) {
    if (vs.isEmpty()) return position % 2 == 1 ? Pair.of(all, ConsList.nil()) : null;
    var back = walk(vs.tail(), all, position + 1);
    return back == null
        ? null
        : Pair.of(
            back.first().tail(),
            ConsList.cons((moves(position) ? back.first() : vs).head(), back.second()));
  }
}

public class InheritedSolution extends SwapBase {
  @Override
  boolean moves(int position) {
    return position % 2 == 0;
  }
}
