// expect: rejected traversals
// A quick counting pass touches the end first, and then an ordinary accumulator loop walks the list again.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Reverse;

public class ScoutGoesFirst implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    int owed = 0;
    ConsList<T> scout = vs;
    while (!scout.isEmpty()) {
      for (int i = 0; i < 8 && !scout.isEmpty(); i++) {
        scout = scout.tail();
        owed++;
      }
    }
    return back(vs, owed, nil());
  }

  private static <T> ConsList<T> back(ConsList<T> vs, int owed, ConsList<T> result) {
    for (int i = 0; i < 8 && owed > 0; i++, owed--) {
      result = cons(vs.head(), result);
      vs = vs.tail();
    }
    return owed == 0 ? result : back(vs, owed, result);
  }
}
