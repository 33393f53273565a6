// expect: accepted
// A fold goes over the children.
public class FoldsTheChildren implements RoseSum {
  public long sum(Rose t) {
    return t.children().foldLeft((long) t.value(), (total, child) -> total + sum(child));
  }
}
