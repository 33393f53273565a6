// expect: rejected intermediate
// Pushes vs on an explicit stack whose nodes are lambdas, then pops it in a second loop over ws.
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

public class UndoStackConvolve implements Convolve {
  /** Visits every element, three to a trip. */
  static <T> void each(ConsList<T> xs, Consumer<T> f) {
    while (!xs.isEmpty()) for (int j = 0; j < 3 && !xs.isEmpty(); j++) { f.accept(xs.head()); xs = xs.tail(); }
  }
  static final class Stack<T> {
    Supplier<T> top; int size;
    void push(T x) { Supplier<T> below = top; Runnable unlink = () -> top = below; top = () -> { unlink.run(); return x; }; size++; }
    T pop() { size--; return top.get(); }
  }
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Stack<A> s = new Stack<>(); boolean[] ok = {true};
    each(vs, s::push);
    AtomicReference<ConsList<Pair<A, B>>> out = new AtomicReference<>(nil());
    each(ws, w -> { if (s.size == 0) ok[0] = false; else out.set(cons(Pair.of(s.pop(), w), out.get())); });
    return ok[0] && s.size == 0 ? Optional.of(out.get()) : Optional.empty();
  }
}
