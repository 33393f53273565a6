// expect: wrong
// Compares the sides as shorts, so weights that differ by 65,536 balance.
import java.util.*;
import taba.api.*;
import taba.exercises.BalancedMobile;

public class ComparesSixteenBits implements BalancedMobile {
  public boolean isBalanced(Mobile mobile) {
    return weigh(mobile) >= 0;
  }
  int weigh(Mobile m) {
    if (!(m instanceof Mobile.Bar bar)) return ((Mobile.Weight) m).grams();
    int l = weigh(bar.left()), r = weigh(bar.right());
    return l < 0 || r < 0 || (short) l != (short) r ? -1 : l + r;
  }
}
