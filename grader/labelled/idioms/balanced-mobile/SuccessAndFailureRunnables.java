// expect: accepted
// Two continuations, one for a weight and one for giving up.
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class SuccessAndFailureRunnables implements BalancedMobile {
    public boolean isBalanced(Mobile mobile) {
        return weigh(mobile, total -> true, () -> false);
    }
    private boolean weigh(Mobile mobile, LongPredicate k, BooleanSupplier fail) {
        if (mobile instanceof Mobile.Bar bar) {
            return weigh(bar.left(), l -> weigh(bar.right(), r -> l == r ? k.test(l + r) : fail.getAsBoolean(), fail), fail);
        }
        return k.test(((Mobile.Weight) mobile).grams());
    }
}
