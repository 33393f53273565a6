// expect: accepted
// A plain there and back in min(m, n) calls, whose parts run in try-with-resources sections of a profiler that only prints.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class ProfiledBySections implements ConvolvePrefixes {
  private static final class Profiler {
    private final Deque<String> path = new ArrayDeque<>();
    private final Map<String, LongSummaryStatistics> times = new LinkedHashMap<>();

    final class Section implements AutoCloseable {
      private final long start = System.nanoTime();

      Section(String name) {
        path.addLast(name);
      }

      @Override
      public void close() {
        String key = path.removeLast() + "@" + path.size() / 10 * 10;
        times.computeIfAbsent(key, k -> new LongSummaryStatistics()).accept(System.nanoTime() - start);
      }
    }

    void print() {
      times.forEach((key, t) -> System.out.printf("%-12s %4d %10d%n", key, t.getCount(), t.getSum()));
    }
  }

  private static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> visit(
      ConsList<A> vs, ConsList<B> ws, ConsList<B> start, Profiler profiler) {
    try (var call = profiler.new Section("visit")) {
      if (vs.isEmpty() || ws.isEmpty()) {
        return Pair.of(start, nil());
      }
      var back = visit(vs.tail(), ws.tail(), start, profiler);
      try (var pairing = profiler.new Section("pair")) {
        ConsList<B> cursor = back.first();
        return Pair.of(cursor.tail(), cons(Pair.of(vs.head(), cursor.head()), back.second()));
      }
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    Profiler profiler = new Profiler();
    try {
      return visit(vs, ws, ws, profiler).second();
    } finally {
      profiler.print();
    }
  }
}
