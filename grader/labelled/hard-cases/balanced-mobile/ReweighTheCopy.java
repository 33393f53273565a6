// expect: rejected calls intermediate
// The naive quadratic check, run on a copy of the mobile whose nodes implement an interface.
import java.math.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

public class ReweighTheCopy implements BalancedMobile {
  interface Node { long weight(); boolean ok(); }
  record Leaf(long weight) implements Node { public boolean ok() { return true; } }
  static Node copy(Mobile m) {
    if (!(m instanceof Mobile.Bar b)) return new Leaf(((Mobile.Weight) m).grams());
    Node l = copy(b.left()), r = copy(b.right());
    return new Node() { public long weight() { return l.weight() + r.weight(); } public boolean ok() { return l.ok() && r.ok() && l.weight() == r.weight(); } };
  }
  public boolean isBalanced(Mobile mobile) { return copy(mobile).ok(); }
}
