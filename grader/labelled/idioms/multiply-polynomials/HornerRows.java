// expect: rejected intermediate
// Each return builds a whole partial product from the one before, and all but the last are thrown away.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class HornerRows implements MultiplyPolynomials {
  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (ws.isEmpty()) {
      return nil();
    }
    return vs.foldRight(ConsList.<Long>nil(), (v, result) -> back(v, ws, cons(0L, result)));
  }

  private static ConsList<Long> back(long v, ConsList<Long> ws, ConsList<Long> result) {
    if (ws.isEmpty()) {
      return result;
    }
    if (result.isEmpty()) {
      return cons(v * ws.head(), back(v, ws.tail(), result));
    }
    return cons(v * ws.head() + result.head(), back(v, ws.tail(), result.tail()));
  }
}
