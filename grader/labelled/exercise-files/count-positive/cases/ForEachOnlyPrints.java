// expect: accepted
// Its stream and its forEach only print.
import taba.api.*;

public class ForEachOnlyPrints implements CountPositive {
  public int count(ConsList<Integer> ns) {
    ns.toList().forEach(System.out::println);
    System.out.println(ns.toList().stream().count());
    return go(ns);
  }

  private int go(ConsList<Integer> ns) {
    return ns.isEmpty() ? 0 : (ns.head() > 0 ? 1 : 0) + go(ns.tail());
  }
}
