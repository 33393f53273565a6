// expect: accepted
// Two cursors that change lists at the end are aligned after max(m, n) steps and finish within m + n.
import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class SwitchingCursors implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> a = vs;
    ConsList<T> b = ws;
    while (!a.isEmpty() || !b.isEmpty()) {
      if (a.isEmpty()) ws = ws.tail();
      else a = a.tail();
      if (b.isEmpty()) vs = vs.tail();
      else b = b.tail();
    }
    ConsList<T> suffix = vs;
    while (!vs.isEmpty()) {
      boolean same = Objects.equals(vs.head(), ws.head());
      vs = vs.tail();
      ws = ws.tail();
      if (!same) suffix = vs;
    }
    return suffix;
  }
}
