// expect: accepted
// The continuation is a Comparator chained with thenComparing over a shared cursor.
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicReference;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class ComparatorChain implements AreReverses {
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        Comparator<AtomicReference<ConsList<T>>> back = (cursor, unused) -> cursor.get().isEmpty() ? 0 : 1;
        for (; !vs.isEmpty(); vs = vs.tail()) {
            T v = vs.head();
            Comparator<AtomicReference<ConsList<T>>> here = (cursor, unused) -> !cursor.get().isEmpty() && cursor.getAndUpdate(ConsList::tail).head().equals(v) ? 0 : 1;
            back = here.thenComparing(back);
        }
        return back.compare(new AtomicReference<>(ws), null) == 0;
    }
}
