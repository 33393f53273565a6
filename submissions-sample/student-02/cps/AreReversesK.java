package cps;

import java.util.Objects;
import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class AreReversesK implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ConsList::isEmpty, ws);
  }

  private <T> boolean walk(ConsList<T> vs, Predicate<ConsList<T>> k, ConsList<T> given) {
    if (vs.isEmpty()) {
      return k.test(given);
    }
    T v = vs.head();
    return walk(
        vs.tail(), ws -> !ws.isEmpty() && Objects.equals(v, ws.head()) && k.test(ws.tail()), given);
  }
}
