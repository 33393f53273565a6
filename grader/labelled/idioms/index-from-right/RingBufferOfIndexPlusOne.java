// expect: rejected intermediate
// One pass, with a ring buffer as long as the index.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class RingBufferOfIndexPlusOne implements IndexFromRight {
    @SuppressWarnings("unchecked")
    public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
        if (index < 0 || index > 100_000) return Optional.empty();
        Object[] ring = new Object[index + 1];
        int n = 0;
        for (; !vs.isEmpty(); vs = vs.tail()) ring[n++ % ring.length] = vs.head();
        return n <= index ? Optional.empty() : Optional.of((T) ring[n % ring.length]);
    }
}
