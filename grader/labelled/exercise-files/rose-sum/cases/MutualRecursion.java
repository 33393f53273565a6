// expect: accepted
// One method for a tree and one for its children.
import taba.api.*;

public class MutualRecursion implements RoseSum {
  public long sum(Rose t) {
    return t.value() + all(t.children());
  }

  private long all(ConsList<Rose> ts) {
    return ts.isEmpty() ? 0 : sum(ts.head()) + all(ts.tail());
  }
}
