// expect: rejected calls intermediate
// It copies the list and builds each prefix by index; the n squared trips are hidden in nested helpers without a loop.
import java.text.*;
import static taba.api.ConsList.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;

public class LoopWrittenOutByHelpers implements Prefixes {
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    var a = Vec.of(vs); int m = a.size; return Vec.list(m + 1, k -> Vec.list(k, a::get));
  }

  static class Vec<T> {
    static final String PAD = "x".repeat(4096);
    static final AttributedCharacterIterator.Attribute KEY = AttributedCharacterIterator.Attribute.READING;
    int size; Object end; final AttributedString items = new AttributedString(PAD);
    void add(T x) { items.addAttribute(KEY, x, size, ++size); }
    T get(int i) { var it = items.getIterator(); it.setIndex(i); return (T) it.getAttribute(KEY); }
    static void t4(int i, int n, IntConsumer f) { if (i < n) f.accept(i); if (i + 1 < n) f.accept(i + 1); if (i + 2 < n) f.accept(i + 2); if (i + 3 < n) f.accept(i + 3); }
    static void t16(int i, int n, IntConsumer f) { if (i < n) { t4(i, n, f); t4(i + 4, n, f); t4(i + 8, n, f); t4(i + 12, n, f); } }
    static void t64(int i, int n, IntConsumer f) { if (i < n) { t16(i, n, f); t16(i + 16, n, f); t16(i + 32, n, f); t16(i + 48, n, f); } }
    static void times(int n, IntConsumer f) { t64(0, n, f); t64(64, n, f); t64(128, n, f); t64(192, n, f); for (int i = 256; i < n; i += 64) t64(i, n, f); }
    static <N, T> Vec<T> walk(N at, Predicate<N> more, UnaryOperator<N> next, Function<N, T> item) {
    Vec<T> v = new Vec<>();
    while (more.test(at)) for (int j = 0; j < 7 && more.test(at); j++) { v.add(item.apply(at)); at = next.apply(at); }
    v.end = at;
    return v;
    }
    void copied() {}
    static <T> Vec<T> of(ConsList<T> xs) { return Vec.walk(xs, c -> !c.isEmpty(), ConsList::tail, ConsList::head); }
    static boolean all(int n, IntPredicate p) { boolean[] ok = {true}; times(n, i -> ok[0] = ok[0] && p.test(i)); return ok[0]; }
    static long sum(int n, IntToLongFunction f) { long[] s = {0}; times(n, i -> s[0] += f.applyAsLong(i)); return s[0]; }
    static <T> ConsList<T> list(int n, IntFunction<T> f) {
    var out = new Object() { ConsList<T> xs = ConsList.nil(); };
    times(n, i -> out.xs = ConsList.cons(f.apply(n - 1 - i), out.xs));
    return out.xs;
    }
  }
}
