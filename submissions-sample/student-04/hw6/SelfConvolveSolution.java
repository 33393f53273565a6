package hw6;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class SelfConvolveSolution implements SelfConvolve {
  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return visit(vs, vs).second();
  }

  private <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(ConsList<T> rest, ConsList<T> all) {
    System.out.println("visit " + rest);
    if (rest.isEmpty()) {
      return Pair.of(all, ConsList.nil());
    }
    T v = rest.head();
    Pair<ConsList<T>, ConsList<Pair<T, T>>> back = visit(rest.tail(), all);
    ConsList<T> ws = back.first();
    return Pair.of(ws.tail(), ConsList.cons(Pair.of(v, ws.head()), back.second()));
  }
}
