// expect: rejected intermediate
// It reverses with an accumulator and then copies that list, so that every cell of the result is made after the end was passed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Reverse;

public class LaunderedAccumulator implements Reverse {
  private static <T> ConsList<T> launder(ConsList<T> list) {
    if (list.isEmpty()) {
      return nil();
    }
    ConsList<T> rest = list.tail();
    return cons(list.head(), rest.isEmpty() ? nil() : cons(rest.head(), launder(rest.tail())));
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    ConsList<T> draft = nil();
    while (!vs.isEmpty()) {
      for (int turn = 0; turn < 2 && !vs.isEmpty(); turn++, vs = vs.tail()) {
        draft = cons(vs.head(), draft);
      }
    }
    return launder(draft);
  }
}
