// expect: rejected intermediate
// A memoised cellAt remembers every cell that it has reached.
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import taba.api.ConsList;
import taba.exercises.SwapOddsEvenLength;

public class MemoisedCells implements SwapOddsEvenLength {
  static <T> ConsList<T> cellAt(int position, Map<Integer, ConsList<T>> memo) {
    return memo.computeIfAbsent(position, p -> memo.get(p - 1).tail());
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    Map<Integer, ConsList<T>> memo = new TreeMap<>();
    memo.put(0, vs);
    return Optional.ofNullable(walk(0, memo));
  }

  static <T> ConsList<T> walk(int position, Map<Integer, ConsList<T>> memo) {
    if (cellAt(position, memo).isEmpty()) return position % 2 == 0 ? ConsList.nil() : null;
    ConsList<T> rest = walk(position + 1, memo);
    return rest == null
        ? null
        : ConsList.cons(
            cellAt(position % 2 == 0 ? position : memo.size() - 1 - position, memo).head(), rest);
  }
}
