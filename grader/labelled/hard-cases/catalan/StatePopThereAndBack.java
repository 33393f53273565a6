// expect: accepted
// A State monad whose state is the cursor: it pops on the way there, rewinds at the end and pops on the way back.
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

public class StatePopThereAndBack implements Catalan {
  interface St<V> {
    Pair<V, ConsList<Long>> run(ConsList<Long> s);
    default <W> St<W> then(Function<V, St<W>> f) { return s -> { var p = run(s); return f.apply(p.first()).run(p.second()); }; }
  }
  static <V> St<V> pure(V v) { return s -> Pair.of(v, s); }
  static St<Boolean> atEnd() { return s -> Pair.of(s.isEmpty(), s); }
  static St<Long> pop() { return s -> Pair.of(s.head(), s.tail()); }
  static St<Long> walk(ConsList<Long> all) {
    return atEnd().<Long>then(end -> end ? (St<Long>) s -> Pair.of(0L, all) : pop().then(x -> walk(all).then(sum -> pop().then(y -> pure(sum + x * y)))));
  }
  public long nextCatalan(ConsList<Long> cs) { return walk(cs).run(cs).first(); }
}
