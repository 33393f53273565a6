// expect: accepted
// The continuation is a private class with no interface, applied by a private method.
import taba.api.*;
import taba.exercises.*;

public class PrivateLinkMethod implements AreReverses {
  private static class K<T> {
    T v;
    K<T> next;

    K(T v, K<T> n) {
      this.v = v;
      next = n;
    }

    private boolean apply(ConsList<T> l) {
      return !l.isEmpty()
          && l.head().equals(v)
          && (next == null ? l.tail().isEmpty() : next.apply(l.tail()));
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
