// expect: rejected calls traversals
// It compiles the mobile into a tree of closures that each weigh their sides, and then asks every bar.
import java.util.function.Supplier;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class TwoPhaseLambdas implements BalancedMobile {
    public boolean isBalanced(Mobile mobile) {
        return !(mobile instanceof Mobile.Bar bar) || weight(bar.left()).get().equals(weight(bar.right()).get()) && isBalanced(bar.left()) && isBalanced(bar.right());
    }
    private Supplier<Long> weight(Mobile mobile) {
        if (mobile instanceof Mobile.Bar bar) return () -> weight(bar.left()).get() + weight(bar.right()).get();
        return () -> (long) ((Mobile.Weight) mobile).grams();
    }
}
