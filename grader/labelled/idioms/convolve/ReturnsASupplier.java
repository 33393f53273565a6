// expect: accepted
// The calls return suppliers, and forcing the outermost does the work of the returns.
import java.util.Optional;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class ReturnsASupplier implements Convolve {
    public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
        return visit(vs, ws, ws).map(Supplier::get).map(Pair::second);
    }
    private <A, B> Optional<Supplier<Pair<ConsList<B>, ConsList<Pair<A, B>>>>> visit(ConsList<A> vs, ConsList<B> ws, ConsList<B> all) {
        if (vs.isEmpty() != ws.isEmpty()) return Optional.empty();
        if (vs.isEmpty()) return Optional.of(() -> Pair.of(all, ConsList.nil()));
        return visit(vs.tail(), ws.tail(), all).map(later -> () -> {
            var below = later.get();
            return Pair.of(below.first().tail(), ConsList.cons(Pair.of(vs.head(), below.first().head()), below.second()));
        });
    }
}
