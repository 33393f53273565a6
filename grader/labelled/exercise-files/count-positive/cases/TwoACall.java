// expect: rejected loops
// A short loop takes two elements in each call.
import taba.api.*;

public class TwoACall implements CountPositive {
  public int count(ConsList<Integer> ns) {
    if (ns.isEmpty()) return 0;
    int seen = 0;
    for (int i = 0; i < 2 && !ns.isEmpty(); i++, ns = ns.tail()) if (ns.head() > 0) seen++;
    return seen + count(ns);
  }
}
