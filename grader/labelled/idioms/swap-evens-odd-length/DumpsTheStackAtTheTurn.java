// expect: accepted
// A plain there and back, two cells a call, which at the turning point counts its own stack frames only to print them.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import taba.api.ConsList;
import taba.exercises.SwapEvensOddLength;

public class DumpsTheStackAtTheTurn implements SwapEvensOddLength {
  private record Back<T>(ConsList<T> cursor, ConsList<T> result) {}

  private static void whereAmI() {
    Map<String, Long> frames =
        Arrays.stream(new Throwable().getStackTrace())
            .map(StackTraceElement::getMethodName)
            .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    System.err.println("turning round under " + frames.getOrDefault("visit", 0L) + " calls");
  }

  private static <T> Back<T> visit(ConsList<T> rest, ConsList<T> all) {
    if (rest.isEmpty()) {
      return null;
    }
    ConsList<T> odd = rest.tail();
    if (odd.isEmpty()) {
      whereAmI();
      return new Back<>(all, cons(all.head(), nil()));
    }
    Back<T> back = visit(odd.tail(), all);
    if (back == null) {
      return null;
    }
    ConsList<T> cursor = back.cursor().tail().tail();
    return new Back<>(cursor, cons(cursor.head(), cons(odd.head(), back.result())));
  }

  @Override
  public <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs) {
    return Optional.ofNullable(visit(vs, vs)).map(Back::result);
  }
}
