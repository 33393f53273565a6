// expect: accepted
// A record continuation with no interface holds the next one as an Object.
import taba.api.*;
import taba.exercises.*;

public class LinkInAnObjectField implements AreReverses {
  record K<T>(T v, Object next) {
    boolean apply(ConsList<T> l) {
      return !l.isEmpty()
          && l.head().equals(v)
          && (next == null ? l.tail().isEmpty() : ((K<T>) next).apply(l.tail()));
    }
  }

  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, null);
  }

  <T> boolean walk(ConsList<T> vs, ConsList<T> ws, K<T> k) {
    return vs.isEmpty()
        ? (k == null ? ws.isEmpty() : k.apply(ws))
        : walk(vs.tail(), ws, new K<>(vs.head(), k));
  }
}
