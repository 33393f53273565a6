// expect: accepted
// A comparator applies its key function twice, which is no loop.
import java.util.*;
import taba.api.*;

public class ComparesByKey implements CountPositive {
  private final Comparator<Integer> order = Comparator.comparing(n -> (long) n);

  public int count(ConsList<Integer> ns) {
    return ns.isEmpty() ? 0 : (order.compare(ns.head(), 0) > 0 ? 1 : 0) + count(ns.tail());
  }
}
