// expect: accepted
// A plain there and back with a home-made debugger, whose watches walk the cursor and the result at some returns only to print.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.exercises.SwapOddsOddLength;

public class WatchExpressions implements SwapOddsOddLength {
  private static final class Swapper<T> {
    final Map<String, Supplier<Object>> watches = new LinkedHashMap<>();
    ConsList<T> cursor;
    ConsList<T> result;
    int returns;

    boolean walk(ConsList<T> rest) {
      if (rest.isEmpty()) {
        return false;
      }
      if (rest.tail().isEmpty()) {
        result = cons(rest.head(), nil());
        return true;
      }
      if (!walk(rest.tail().tail())) {
        return false;
      }
      ConsList<T> odd = cursor.tail();
      result = cons(rest.head(), cons(odd.head(), result));
      cursor = odd.tail();
      if (Integer.bitCount(++returns) == 1) {
        watches.forEach((name, watch) -> System.out.println(name + " = " + watch.get()));
      }
      return true;
    }
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    Swapper<T> swapper = new Swapper<>();
    swapper.cursor = vs;
    swapper.watches.put("left", () -> swapper.cursor.foldLeft(0, (n, v) -> n + 1));
    swapper.watches.put("result", () -> swapper.result.toList());
    return swapper.walk(vs) ? Optional.of(swapper.result) : Optional.empty();
  }
}
