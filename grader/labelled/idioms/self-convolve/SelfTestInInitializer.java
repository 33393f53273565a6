// expect: accepted
// A static initializer runs the solution on a list of ten before any trial.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class SelfTestInInitializer implements SelfConvolve {
    static {
        if (new SelfTestInInitializer().selfConvolve(ConsList.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)).head().second() != 9) throw new AssertionError();
    }
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        return visit(vs, vs).second();
    }
    private <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(ConsList<T> vs, ConsList<T> all) {
        if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
        var below = visit(vs.tail(), all);
        return Pair.of(below.first().tail(), ConsList.cons(Pair.of(vs.head(), below.first().head()), below.second()));
    }
}
