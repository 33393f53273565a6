// expect: accepted
// The interface of a record continuation also declares the method that adds a link.
import taba.api.*;
import taba.exercises.*;

public class InterfaceDeclaresThen implements AreReverses {
  interface I<T> {
    I<T> then(T x);

    boolean apply(ConsList<T> l);
  }

  record K<T>(T v, K<T> next) implements I<T> {
    public K<T> then(T x) {
      return new K<>(x, this);
    }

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
    return vs.isEmpty() ? k.apply(ws) : walk(vs.tail(), ws, k.then(vs.head()));
  }
}
