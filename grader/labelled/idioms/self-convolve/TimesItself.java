// expect: accepted
// It reads the clock around the work and prints how long it took.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class TimesItself implements SelfConvolve {
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        java.time.Instant start = java.time.Instant.now();
        var pairs = visit(vs, vs).second();
        System.err.println(java.time.Duration.between(start, java.time.Instant.now()).toMillis() + " ms" + System.lineSeparator());
        return pairs;
    }
    private <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(ConsList<T> vs, ConsList<T> all) {
        if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
        var below = visit(vs.tail(), all);
        return Pair.of(below.first().tail(), ConsList.cons(Pair.of(vs.head(), below.first().head()), below.second()));
    }
}
