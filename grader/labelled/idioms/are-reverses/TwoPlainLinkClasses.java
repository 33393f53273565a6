// expect: accepted
// Two records with no common interface take turns in the continuation.
import taba.api.*;
import taba.exercises.*;

public class TwoPlainLinkClasses implements AreReverses {
  record K<T>(T v, J<T> next) {
    boolean apply(ConsList<T> l) {
      return !l.isEmpty() && l.head().equals(v) && next.go(l.tail());
    }
  }

  record J<T>(K<T> k) {
    boolean go(ConsList<T> l) {
      return k == null ? l.isEmpty() : k.apply(l);
    }
  }

  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, null);
  }

  <T> boolean walk(ConsList<T> vs, ConsList<T> ws, K<T> k) {
    return vs.isEmpty()
        ? (k == null ? ws.isEmpty() : k.apply(ws))
        : walk(vs.tail(), ws, new K<>(vs.head(), new J<>(k)));
  }
}
