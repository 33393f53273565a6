// expect: accepted
// The return-time work is done in a finally block.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class WorkInFinally implements ConvolvePrefixes {
  static final class Walk<A, B> {
    ConsList<B> cursor;
    ConsList<Pair<A, B>> pairs = ConsList.nil();

    void visit(ConsList<A> vs, ConsList<B> ws) {
      if (vs.isEmpty() || ws.isEmpty()) return;
      try {
        visit(vs.tail(), ws.tail());
      } finally {
        pairs = ConsList.cons(Pair.of(vs.head(), cursor.head()), pairs);
        cursor = cursor.tail();
      }
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    Walk<A, B> walk = new Walk<>();
    walk.cursor = ws;
    walk.visit(vs, ws);
    return walk.pairs;
  }
}
