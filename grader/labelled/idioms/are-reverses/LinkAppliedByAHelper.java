// expect: accepted
// A record continuation with no interface has a static helper apply the next one.
import taba.api.*;
import taba.exercises.*;

public class LinkAppliedByAHelper implements AreReverses {
  record K<T>(T v, K<T> next) {
    boolean apply(ConsList<T> l) {
      return !l.isEmpty() && l.head().equals(v) && run(next, l.tail());
    }
  }

  static <T> boolean run(K<T> k, ConsList<T> l) {
    return k == null ? l.isEmpty() : k.apply(l);
  }

  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, null);
  }

  <T> boolean walk(ConsList<T> vs, ConsList<T> ws, K<T> k) {
    return vs.isEmpty() ? run(k, ws) : walk(vs.tail(), ws, new K<>(vs.head(), k));
  }
}
