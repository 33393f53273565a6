// expect: rejected calls
// On the way there it accumulates the whole result as a difference list, composed as a balanced tree so that no chain of closures is long.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Reverse;

public class ShallowTreeOfClosures implements Reverse {
  private static final class Builder<T> {
    ConsList<T> rest;

    Function<ConsList<T>, ConsList<T>> block(int height) {
      if (rest.isEmpty()) {
        return Function.identity();
      }
      if (height == 0) {
        T v = rest.head();
        rest = rest.tail();
        return tail -> cons(v, tail);
      }
      var a = block(height - 1);
      var b = block(height - 1);
      var c = block(height - 1);
      var d = block(height - 1);
      return tail -> d.apply(c.apply(b.apply(a.apply(tail))));
    }
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Builder<T> builder = new Builder<>();
    builder.rest = vs;
    Function<ConsList<T>, ConsList<T>> soFar = Function.identity();
    for (int height = 4; !builder.rest.isEmpty(); height++) {
      soFar = soFar.andThen(builder.block(height));
    }
    return soFar.apply(nil());
  }
}
