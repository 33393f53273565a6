// expect: accepted
// Each return checks its element with a regular expression, whose matcher has a fixed size.
import java.util.regex.*;
import taba.api.*;
import taba.exercises.*;

public class MatcherAtEachReturn implements Catalan {
  static final Pattern P = Pattern.compile("-?\\d+");
  ConsList<Long> c;

  public long nextCatalan(ConsList<Long> cs) {
    c = cs;
    return go(cs);
  }

  long go(ConsList<Long> l) {
    if (l.isEmpty()) return 0;
    long r = go(l.tail()), a = l.head(), b = c.head();
    c = c.tail();
    if (!P.matcher("" + a).matches()) throw new IllegalStateException();
    return r + a * b;
  }
}
