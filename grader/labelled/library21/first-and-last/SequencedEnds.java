// expect: rejected intermediate
// Fills a SequencedCollection only to ask for its two ends.
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.SequencedCollection;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class SequencedEnds implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    SequencedCollection<T> all = new ArrayDeque<>();
    while (vs instanceof ConsList.Cons<T>(var v, var rest)) {
      all.addLast(v);
      vs = rest;
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(Pair.of(all.getFirst(), all.getLast()));
  }
}
