// expect: accepted
// A loop chains Runnables that share a cursor and a result, and running the chain is the way back.
import java.util.concurrent.atomic.AtomicReference;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class RunnableChain implements SelfConvolve {
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        AtomicReference<ConsList<T>> cursor = new AtomicReference<>(vs);
        AtomicReference<ConsList<Pair<T, T>>> result = new AtomicReference<>(ConsList.nil());
        Runnable back = () -> {};
        for (ConsList<T> rest = vs; !rest.isEmpty(); rest = rest.tail()) {
            T v = rest.head();
            Runnable outer = back;
            back = () -> {
                T w = cursor.getAndUpdate(ConsList::tail).head();
                result.updateAndGet(ps -> ConsList.cons(Pair.of(v, w), ps));
                outer.run();
            };
        }
        back.run();
        return result.get();
    }
}
