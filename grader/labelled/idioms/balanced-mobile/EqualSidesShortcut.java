// expect: rejected calls traversals
// It first asks whether the two sides are equal as trees, which walks them at every bar.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class EqualSidesShortcut implements BalancedMobile {
    public boolean isBalanced(Mobile mobile) {
        return weigh(mobile) >= 0;
    }
    private long weigh(Mobile mobile) {
        if (mobile instanceof Mobile.Weight w) return w.grams();
        Mobile.Bar bar = (Mobile.Bar) mobile;
        boolean twins = bar.left().equals(bar.right());
        long left = weigh(bar.left());
        long right = weigh(bar.right());
        return left >= 0 && (twins || left == right) ? left + right : -1;
    }
}
