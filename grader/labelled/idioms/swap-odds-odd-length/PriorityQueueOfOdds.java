// expect: rejected intermediate
// The calls file the odd-indexed elements in a priority queue that the returns empty.
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import taba.api.ConsList;
import taba.exercises.SwapOddsOddLength;

public class PriorityQueueOfOdds implements SwapOddsOddLength {
  @Override
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    return Optional.ofNullable(
        walk(vs, 0, new PriorityQueue<Map.Entry<Integer, T>>(Map.Entry.comparingByKey())));
  }

  static <T> ConsList<T> walk(
      ConsList<T> vs, int position, PriorityQueue<Map.Entry<Integer, T>> odds) {
    if (vs.isEmpty()) return position % 2 == 1 ? ConsList.nil() : null;
    if (position % 2 == 1) odds.add(Map.entry(position, vs.head()));
    ConsList<T> rest = walk(vs.tail(), position + 1, odds);
    return rest == null
        ? null
        : ConsList.cons(position % 2 == 1 ? odds.remove().getValue() : vs.head(), rest);
  }
}
