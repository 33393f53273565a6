// expect: accepted
// Each return multiplies the entries of a new map of two, which the JDK hands to a lambda.
import java.util.*;
import taba.api.*;
import taba.exercises.*;

public class EntriesOfATuple implements Catalan {
  ConsList<Long> c;

  public long nextCatalan(ConsList<Long> cs) {
    c = cs;
    return go(cs);
  }

  long go(ConsList<Long> l) {
    if (l.isEmpty()) return 0;
    long r = go(l.tail()), a = l.head(), b = c.head();
    c = c.tail();
    long[] p = {1};
    Map.of("a", a, "b", b).entrySet().forEach(e -> p[0] *= e.getValue());
    return r + p[0];
  }
}
