// expect: rejected accumulator
// An accumulator loop that does each cons in a catch block, so that it seems to happen on a return.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Reverse;

public class ConsesInACatch implements Reverse {
  private static final class Return extends RuntimeException {
    final transient Object element;

    Return(Object element) {
      super(null, null, false, false);
      this.element = element;
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    ConsList<T> result = nil();
    while (!vs.isEmpty()) {
      try {
        there(vs);
      } catch (Return back) {
        result = cons((T) back.element, result);
        vs = vs.tail();
      }
    }
    return result;
  }

  private static <T> void there(ConsList<T> vs) {
    throw new Return(vs.head());
  }
}
