package cps;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class SelfConvolveK implements SelfConvolve {
  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return visit(vs, vs, (ws, ps) -> ps);
  }

  private static <T> ConsList<Pair<T, T>> visit(
      ConsList<T> rest,
      ConsList<T> all,
      BiFunction<ConsList<T>, ConsList<Pair<T, T>>, ConsList<Pair<T, T>>> k) {
    if (rest.isEmpty()) {
      return k.apply(all, nil());
    }
    return visit(
        rest.tail(),
        all,
        (ws, ps) -> k.apply(ws.tail(), cons(Pair.of(rest.head(), ws.head()), ps)));
  }
}
