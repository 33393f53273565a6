package assignment;

import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class SelfConvolveAnswer implements SelfConvolve {
  private static final class Knot<T> {
    Function<ConsList<T>, ConsList<Pair<T, T>>> visit;
    ConsList<T> front;
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Knot<T> knot = new Knot<>();
    knot.front = vs;
    knot.visit =
        rest -> {
          if (rest.isEmpty()) {
            return ConsList.nil();
          }
          ConsList<Pair<T, T>> pairs = knot.visit.apply(rest.tail());
          T partner = knot.front.head();
          knot.front = knot.front.tail();
          return ConsList.cons(Pair.of(rest.head(), partner), pairs);
        };
    return knot.visit.apply(vs);
  }
}
