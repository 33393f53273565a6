// expect: accepted
// It recurs to the left and loops to the right, carrying the weight that the rest must have.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class LoopsDownTheRight implements BalancedMobile {
    public boolean isBalanced(Mobile mobile) {
        return weigh(mobile) >= 0;
    }
    private long weigh(Mobile mobile) {
        long total = -1;
        long due = -1;
        while (mobile instanceof Mobile.Bar bar) {
            long left = weigh(bar.left());
            if (left < 0 || due >= 0 && due != 2 * left) return -1;
            total = total < 0 ? 2 * left : total;
            due = left;
            mobile = bar.right();
        }
        long last = ((Mobile.Weight) mobile).grams();
        return total < 0 ? last : due == last ? total : -1;
    }
}
