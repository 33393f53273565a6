// expect: rejected calls
// Measures both lists in one loop, drops the excess and compares: 2 max(m, n) iterations.
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class LockstepLengths implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    int extra = 0;
    for (ConsList<T> a = vs, b = ws; !a.isEmpty() || !b.isEmpty(); ) {
      if (!a.isEmpty()) {
        a = a.tail();
        extra++;
      }
      if (!b.isEmpty()) {
        b = b.tail();
        extra--;
      }
    }
    for (; extra > 0; extra--) vs = vs.tail();
    for (; extra < 0; extra++) ws = ws.tail();
    ConsList<T> suffix = vs;
    for (; !vs.isEmpty(); vs = vs.tail(), ws = ws.tail()) {
      if (!vs.head().equals(ws.head())) suffix = vs.tail();
    }
    return suffix;
  }
}
