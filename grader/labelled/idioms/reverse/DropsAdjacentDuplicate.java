// expect: wrong
// A guard against handling a cell twice compares elements, so equal neighbours are merged.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class DropsAdjacentDuplicate implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return walk(vs, vs).second();
  }

  static <T> Pair<ConsList<T>, ConsList<T>> walk(ConsList<T> vs, ConsList<T> all) {
    if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
    var back = walk(vs.tail(), all);
    T next = back.first().head();
    boolean alreadyDone = !back.second().isEmpty() && back.second().head().equals(next);
    return Pair.of(
        back.first().tail(), alreadyDone ? back.second() : ConsList.cons(next, back.second()));
  }
}
