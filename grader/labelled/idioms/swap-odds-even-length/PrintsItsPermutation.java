// expect: accepted
// A there and back, two cells a call; it also notes where each element came from, only to print the permutation's cycles.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import taba.api.ConsList;
import taba.exercises.SwapOddsEvenLength;

public class PrintsItsPermutation implements SwapOddsEvenLength {
  private static final class Swapper<T> {
    final Map<Integer, Integer> cameFrom = new TreeMap<>();
    ConsList<T> cursor;
    int cursorAt;

    Optional<ConsList<T>> visit(ConsList<T> rest, int at) {
      if (rest.isEmpty()) {
        return Optional.of(nil());
      }
      if (rest.tail().isEmpty()) {
        return Optional.empty();
      }
      return visit(rest.tail().tail(), at + 2).map(later -> cons(rest.head(), cons(take(at), later)));
    }

    private T take(int at) {
      ConsList<T> odd = cursor.tail();
      cameFrom.put(at + 1, cursorAt + 1);
      cursor = odd.tail();
      cursorAt += 2;
      return odd.head();
    }

    void printCycles() {
      Set<Integer> done = new HashSet<>();
      for (int start : cameFrom.keySet()) {
        StringJoiner cycle = new StringJoiner(" ", "(", ")").setEmptyValue("");
        for (int i = start; done.add(i); i = cameFrom.get(i)) {
          cycle.add(String.valueOf(i));
        }
        System.out.print(cycle);
      }
      System.out.println();
    }
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    Swapper<T> swapper = new Swapper<>();
    swapper.cursor = vs;
    Optional<ConsList<T>> result = swapper.visit(vs, 0);
    swapper.printCycles();
    return result;
  }
}
