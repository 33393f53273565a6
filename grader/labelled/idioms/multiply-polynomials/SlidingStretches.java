// expect: accepted
// Two immutable stretches slide along the lists, and each coefficient is one there and back over them.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class SlidingStretches implements MultiplyPolynomials {
  private record Stretch(ConsList<Long> first, ConsList<Long> last) {
    boolean canGrow() {
      return !last.tail().isEmpty();
    }

    Stretch next(boolean otherCanGrow) {
      return new Stretch(otherCanGrow ? first : first.tail(), canGrow() ? last.tail() : last);
    }
  }

  private record Back(ConsList<Long> cursor, long sum) {}

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    return from(new Stretch(vs, vs), new Stretch(ws, ws));
  }

  private static ConsList<Long> from(Stretch v, Stretch w) {
    long coefficient = dot(v.first(), v.last(), w.first()).sum();
    if (!v.canGrow() && !w.canGrow() && v.first() == v.last()) {
      return cons(coefficient, nil());
    }
    return cons(coefficient, from(v.next(w.canGrow()), w.next(v.canGrow())));
  }

  private static Back dot(ConsList<Long> cell, ConsList<Long> last, ConsList<Long> ws) {
    Back back = cell == last ? new Back(ws, 0) : dot(cell.tail(), last, ws);
    return new Back(back.cursor().tail(), back.sum() + cell.head() * back.cursor().head());
  }
}
