import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class SelfConvolveImpl implements SelfConvolve {
  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return zip(vs, reverse(vs, nil()));
  }

  private static <T> ConsList<T> reverse(ConsList<T> vs, ConsList<T> acc) {
    return vs.isEmpty() ? acc : reverse(vs.tail(), cons(vs.head(), acc));
  }

  private static <T> ConsList<Pair<T, T>> zip(ConsList<T> vs, ConsList<T> ws) {
    if (vs.isEmpty()) {
      return nil();
    }
    return cons(Pair.of(vs.head(), ws.head()), zip(vs.tail(), ws.tail()));
  }
}
