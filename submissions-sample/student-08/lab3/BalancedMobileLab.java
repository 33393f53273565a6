package lab3;

import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class BalancedMobileLab implements BalancedMobile {
    private static final long UNBALANCED = -1;

    @Override
    public boolean isBalanced(Mobile mobile) {
        return weigh(mobile) != UNBALANCED;
    }

    private long weigh(Mobile mobile) {
        if (mobile instanceof Mobile.Weight weight) {
            return weight.grams();
        }
        Mobile.Bar bar = (Mobile.Bar) mobile;
        long left = weigh(bar.left());
        if (left == UNBALANCED) {
            return UNBALANCED;
        }
        long right = weigh(bar.right());
        return left == right ? left + right : UNBALANCED;
    }
}
