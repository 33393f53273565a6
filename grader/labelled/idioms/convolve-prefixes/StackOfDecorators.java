// expect: accepted
// Open recursion wrapped in a counting and a tracing decorator; it makes min(m, n) calls, and what they gather is only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class StackOfDecorators implements ConvolvePrefixes {
  private record Back<A, B>(ConsList<B> cursor, ConsList<Pair<A, B>> pairs) {}

  private interface Walk<A, B> {
    Back<A, B> on(Walk<A, B> self, ConsList<A> vs, ConsList<B> ws);
  }

  private static <A, B> Walk<A, B> core(ConsList<B> all) {
    return (self, vs, ws) -> {
      if (vs.isEmpty() || ws.isEmpty()) {
        return new Back<>(all, nil());
      }
      Back<A, B> back = self.on(self, vs.tail(), ws.tail());
      return new Back<>(
          back.cursor().tail(), cons(Pair.of(vs.head(), back.cursor().head()), back.pairs()));
    };
  }

  private static <A, B> Walk<A, B> counting(AtomicInteger calls, Walk<A, B> inner) {
    return (self, vs, ws) -> {
      calls.incrementAndGet();
      return inner.on(self, vs, ws);
    };
  }

  private static <A, B> Walk<A, B> tracing(List<Back<A, B>> history, Walk<A, B> inner) {
    return (self, vs, ws) -> {
      Back<A, B> back = inner.on(self, vs, ws);
      history.add(back);
      return back;
    };
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    AtomicInteger calls = new AtomicInteger();
    List<Back<A, B>> history = new ArrayList<>();
    Walk<A, B> walk = tracing(history, counting(calls, core(ws)));
    ConsList<Pair<A, B>> pairs = walk.on(walk, vs, ws).pairs();
    System.out.println(calls + " calls, first returns " + history.subList(0, Math.min(3, calls.get())));
    return pairs;
  }
}
