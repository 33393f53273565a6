// expect: accepted
// A map from class to function dispatches on the kind of node.
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class DispatchTable implements BalancedMobile {
    private final Map<Class<?>, Function<Mobile, OptionalLong>> cases = Map.of(
        Mobile.Weight.class, m -> OptionalLong.of(((Mobile.Weight) m).grams()),
        Mobile.Bar.class, m -> join(weigh(((Mobile.Bar) m).left()), weigh(((Mobile.Bar) m).right())));
    public boolean isBalanced(Mobile mobile) {
        return weigh(mobile).isPresent();
    }
    private OptionalLong weigh(Mobile mobile) {
        return cases.get(mobile.getClass()).apply(mobile);
    }
    private static OptionalLong join(OptionalLong left, OptionalLong right) {
        return left.isPresent() && left.equals(right) ? OptionalLong.of(2 * left.getAsLong()) : OptionalLong.empty();
    }
}
