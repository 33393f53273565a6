// expect: rejected calls
// Every trip of the trampoline is a call.
package solutions;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;

public class FlatMapTrampoline implements SelfConvolve {
  sealed interface Tr<A> {
    default <B> Tr<B> flatMap(Function<A, Tr<B>> f) { return new Bind<>(this, f); }
  }
  record Done<A>(A a) implements Tr<A> {}
  record More<A>(Supplier<Tr<A>> s) implements Tr<A> {}
  record Bind<X, A>(Tr<X> sub, Function<X, Tr<A>> f) implements Tr<A> {}
  @SuppressWarnings({"unchecked", "rawtypes"})
  static <A> A run(Tr<A> start) {
    Tr t = start;
    while (true) {
      if (t instanceof Done d) return (A) d.a();
      if (t instanceof More m) { t = (Tr) m.s().get(); continue; }
      Bind b = (Bind) t; Function<Object, Tr> f = b.f();
      if (b.sub() instanceof Done d) t = f.apply(d.a());
      else if (b.sub() instanceof More m) t = new Bind((Tr) m.s().get(), f);
      else { Bind in = (Bind) b.sub(); Function<Object, Tr> g = in.f(); t = new Bind(in.sub(), (Function<Object, Tr>) x -> new Bind(g.apply(x), f)); }
    }
  }
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) { return run(go(vs, vs)).second(); }
  <T> Tr<Pair<ConsList<T>, ConsList<Pair<T, T>>>> go(ConsList<T> vs, ConsList<T> all) {
    if (vs.isEmpty()) return new Done<>(Pair.of(all, nil()));
    return new More<>(() -> go(vs.tail(), all)).flatMap(p -> new Done<>(Pair.of(p.first().tail(), cons(Pair.of(vs.head(), p.first().head()), p.second()))));
  }
}
