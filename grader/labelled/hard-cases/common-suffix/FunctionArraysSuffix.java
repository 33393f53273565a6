// expect: rejected calls intermediate
// Copies both lists into arrays made of closures and compares them from the ends.
import java.math.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

public class FunctionArraysSuffix implements CommonSuffix {
  /** Visits every element, three to a trip. */
  static <T> void each(ConsList<T> xs, Consumer<T> f) {
    while (!xs.isEmpty()) for (int j = 0; j < 3 && !xs.isEmpty(); j++) { f.accept(xs.head()); xs = xs.tail(); }
  }
  /** An array kept as a function from index to element. */
  static final class Vec<T> {
    int size; IntFunction<T> at = i -> null;
    void add(T x) { int k = size++; IntFunction<T> old = at; at = i -> i == k ? x : old.apply(i); }
    T get(int i) { return at.apply(i); }
  }
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    Vec<T> a = new Vec<>(), b = new Vec<>();
    each(vs, a::add); each(ws, b::add);
    ConsList<T> out = nil();
    for (int i = a.size - 1, j = b.size - 1; i >= 0 && j >= 0 && a.get(i).equals(b.get(j)); i--, j--) out = cons(a.get(i), out);
    return out;
  }
}
