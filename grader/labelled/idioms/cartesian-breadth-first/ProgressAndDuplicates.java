// expect: accepted
// Each diagonal is one there and back onto the result; a progress bar, timings and a check for repeated pairs are only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class ProgressAndDuplicates implements CartesianBreadthFirst {
  private static final class Job<A, B> {
    ConsList<B> cursor;
    ConsList<Pair<A, B>> result = nil();
    final Set<Pair<A, B>> seen = new HashSet<>();
    int repeats;

    void diagonal(ConsList<A> vs, ConsList<A> last) {
      if (vs != last) {
        diagonal(vs.tail(), last);
      }
      if (!cursor.isEmpty()) {
        Pair<A, B> pair = Pair.of(vs.head(), cursor.head());
        repeats += seen.add(pair) ? 0 : 1;
        result = cons(pair, result);
        cursor = cursor.tail();
      }
    }

    void from(ConsList<A> vs, ConsList<A> last, ConsList<B> ws, int total) {
      if (ws.isEmpty()) {
        return;
      }
      if (last.tail().isEmpty()) {
        from(vs, last, ws.tail(), total);
      } else {
        from(vs, last.tail(), ws, total);
      }
      cursor = ws;
      diagonal(vs, last);
      char[] bar = new char[20];
      for (int i = 0; i < bar.length; i++) {
        bar[i] = i * total < (seen.size() + repeats) * bar.length ? '=' : ' ';
      }
      System.err.print("\r[" + new String(bar) + "]");
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    Instant started = Instant.now();
    Job<A, B> job = new Job<>();
    if (!vs.isEmpty()) {
      job.from(vs, vs, ws, vs.toList().size() * ws.toList().size());
    }
    System.err.println(" " + job.repeats + " repeats, " + Duration.between(started, Instant.now()));
    return job.result;
  }
}
