// expect: accepted
// The interface of a record continuation also declares its accessors.
import taba.api.*;
import taba.exercises.*;

public class InterfaceDeclaresGetters implements AreReverses {
  interface I<T> {
    T v();

    I<T> next();

    boolean apply(ConsList<T> l);
  }

  record K<T>(T v, K<T> next) implements I<T> {
    public boolean apply(ConsList<T> l) {
      return next() == null
          ? l.isEmpty()
          : !l.isEmpty() && l.head().equals(v) && next().apply(l.tail());
    }
  }

  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, new K<>(null, null));
  }

  <T> boolean walk(ConsList<T> vs, ConsList<T> ws, K<T> k) {
    return vs.isEmpty() ? k.apply(ws) : walk(vs.tail(), ws, new K<>(vs.head(), k));
  }
}
