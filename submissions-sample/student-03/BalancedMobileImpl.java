import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class BalancedMobileImpl implements BalancedMobile {
    @Override
    public boolean isBalanced(Mobile mobile) {
        if (mobile instanceof Mobile.Bar bar) {
            return weight(bar.left()) == weight(bar.right())
                    && isBalanced(bar.left())
                    && isBalanced(bar.right());
        }
        return true;
    }

    private long weight(Mobile mobile) {
        if (mobile instanceof Mobile.Bar bar) {
            return weight(bar.left()) + weight(bar.right());
        }
        return ((Mobile.Weight) mobile).grams();
    }
}
