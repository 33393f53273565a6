// expect: rejected accumulator
// A stream conses each element onto an AtomicReference.
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.Reverse;

public class ForEachIntoAtomic implements Reverse {
    public <T> ConsList<T> reverse(ConsList<T> vs) {
        AtomicReference<ConsList<T>> result = new AtomicReference<>(ConsList.nil());
        Stream.iterate(vs, c -> !c.isEmpty(), ConsList::tail).map(ConsList::head).forEachOrdered(v -> result.updateAndGet(r -> ConsList.cons(v, r)));
        return result.get();
    }
}
