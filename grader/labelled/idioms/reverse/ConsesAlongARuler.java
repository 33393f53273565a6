// expect: rejected accumulator
// An accumulator that takes the elements from the front as it first meets them, each between the two halves of an idle binary recursion so that it follows a return.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Reverse;

public class ConsesAlongARuler implements Reverse {
  private static final class Ruler<T> {
    ConsList<T> rest;
    ConsList<T> done = nil();

    void mark(int height) {
      if (height > 1 && !rest.isEmpty()) {
        mark(height - 1);
      }
      if (!rest.isEmpty()) {
        done = cons(rest.head(), done);
        rest = rest.tail();
      }
      if (height > 1 && !rest.isEmpty()) {
        mark(height - 1);
      }
    }
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Ruler<T> ruler = new Ruler<>();
    ruler.rest = vs;
    for (int height = 1; !ruler.rest.isEmpty(); height++) {
      ruler.mark(height);
    }
    return ruler.done;
  }
}
