// expect: accepted
// The one cursor lives in a ThreadLocal; it slides during the calls and is consumed by the returns.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class ThreadLocalCursor implements ConvolveSuffixes {
  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    ThreadLocal<ConsList<B>> cursor = ThreadLocal.withInitial(() -> ws);
    try {
      return walk(vs, ws, cursor);
    } finally {
      cursor.remove();
    }
  }

  static <A, B> ConsList<Pair<A, B>> walk(
      ConsList<A> vs, ConsList<B> ws, ThreadLocal<ConsList<B>> cursor) {
    if (vs.isEmpty()) {
      for (ConsList<B> lead = ws; !lead.isEmpty(); lead = lead.tail())
        cursor.set(cursor.get().tail());
      return ConsList.nil();
    }
    ConsList<Pair<A, B>> pairs = walk(vs.tail(), ws.isEmpty() ? ws : ws.tail(), cursor);
    ConsList<B> rest = cursor.get();
    if (rest.isEmpty()) return pairs;
    cursor.set(rest.tail());
    return ConsList.cons(Pair.of(vs.head(), rest.head()), pairs);
  }
}
