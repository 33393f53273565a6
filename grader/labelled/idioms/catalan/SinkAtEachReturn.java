// expect: accepted
// Each return passes its product to a new sink that mapMulti hands to a lambda.
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;

public class SinkAtEachReturn implements Catalan {
  ConsList<Long> c;

  public long nextCatalan(ConsList<Long> cs) {
    c = cs;
    return go(cs);
  }

  long go(ConsList<Long> l) {
    if (l.isEmpty()) return 0;
    long r = go(l.tail()), a = l.head(), b = c.head();
    c = c.tail();
    return r + Stream.of(a).<Long>mapMulti((x, out) -> out.accept(x * b)).reduce(0L, Long::sum);
  }
}
