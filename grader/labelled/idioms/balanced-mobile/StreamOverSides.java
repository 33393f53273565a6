// expect: accepted
// Each bar maps the recursion over a stream of its two sides.
import java.util.Arrays;
import java.util.stream.Stream;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class StreamOverSides implements BalancedMobile {
    public boolean isBalanced(Mobile mobile) {
        return weigh(mobile) >= 0;
    }
    private long weigh(Mobile mobile) {
        if (mobile instanceof Mobile.Weight w) return w.grams();
        Mobile.Bar bar = (Mobile.Bar) mobile;
        long[] sides = Stream.of(bar.left(), bar.right()).mapToLong(this::weigh).toArray();
        return sides[0] < 0 || Arrays.stream(sides).distinct().count() > 1 ? -1 : Arrays.stream(sides).sum();
    }
}
