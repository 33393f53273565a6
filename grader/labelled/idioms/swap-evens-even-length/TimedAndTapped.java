// expect: accepted
// A plain there and back, with a generic timer round each phase and a tap on each value, whose records are only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapEvensEvenLength;

public class TimedAndTapped implements SwapEvensEvenLength {
  private static final Map<String, LongSummaryStatistics> TIMES = new TreeMap<>();

  private static <R> R timed(String phase, Supplier<R> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      TIMES.computeIfAbsent(phase, p -> new LongSummaryStatistics()).accept(System.nanoTime() - start);
    }
  }

  private static <R> R tap(R value, Object... context) {
    System.out.println(Arrays.deepToString(context) + " -> " + value);
    return value;
  }

  @Override
  public <T> Optional<ConsList<T>> swapEvensEvenLength(ConsList<T> vs) {
    TIMES.clear();
    Optional<ConsList<T>> answer = timed("all", () -> walk(vs, vs)).map(Pair::second);
    TIMES.forEach((phase, times) -> System.out.println(phase + " " + times));
    return tap(answer, "swap", vs);
  }

  private static <T> Optional<Pair<ConsList<T>, ConsList<T>>> walk(ConsList<T> rest, ConsList<T> all) {
    if (rest.isEmpty()) {
      return Optional.of(Pair.of(all, nil()));
    }
    if (rest.tail().isEmpty()) {
      return Optional.empty();
    }
    T kept = tap(rest.tail().head(), "keep");
    return timed("there", () -> walk(rest.tail().tail(), all))
        .map(back -> timed("back", () -> step(kept, back.first(), back.second())));
  }

  private static <T> Pair<ConsList<T>, ConsList<T>> step(
      T kept, ConsList<T> cursor, ConsList<T> result) {
    T mirror = tap(cursor.head(), "before", kept);
    return Pair.of(cursor.tail().tail(), cons(mirror, cons(kept, result)));
  }
}
