// expect: rejected calls
// Measures both lists, aligns them and compares whole suffixes with equals: well over m + n calls.
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class EqualsAtEachStep implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    int extra = vs.foldLeft(0, (n, v) -> n + 1) - ws.foldLeft(0, (n, w) -> n + 1);
    for (; extra > 0; extra--) vs = vs.tail();
    for (; extra < 0; extra++) ws = ws.tail();
    while (!vs.equals(ws)) {
      vs = vs.tail();
      ws = ws.tail();
    }
    return vs;
  }
}
