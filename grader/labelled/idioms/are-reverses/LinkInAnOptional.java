// expect: accepted
// A record continuation with no interface holds the next one in an Optional and applies it in a lambda.
import java.util.*;
import taba.api.*;
import taba.exercises.*;

public class LinkInAnOptional implements AreReverses {
  record K<T>(T v, Optional<K<T>> next) {
    boolean apply(ConsList<T> l) {
      return !l.isEmpty()
          && l.head().equals(v)
          && next.map(n -> n.apply(l.tail())).orElseGet(() -> l.tail().isEmpty());
    }
  }

  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, null);
  }

  <T> boolean walk(ConsList<T> vs, ConsList<T> ws, K<T> k) {
    return vs.isEmpty()
        ? (k == null ? ws.isEmpty() : k.apply(ws))
        : walk(vs.tail(), ws, new K<>(vs.head(), Optional.ofNullable(k)));
  }
}
