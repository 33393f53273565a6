// expect: accepted
// The shared cursor is guarded by a lock, as if several threads might call it.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class LocksItsCursor implements SelfConvolve {
    private final java.util.concurrent.locks.Lock lock = new java.util.concurrent.locks.ReentrantLock();
    private volatile ConsList<?> cursor;
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        lock.lock();
        try {
            cursor = vs;
            return visit(vs);
        } finally {
            lock.unlock();
        }
    }
    @SuppressWarnings("unchecked")
    private synchronized <T> ConsList<Pair<T, T>> visit(ConsList<T> vs) {
        if (vs.isEmpty()) return ConsList.nil();
        var pairs = visit(vs.tail());
        T w = (T) cursor.head();
        cursor = cursor.tail();
        return ConsList.cons(Pair.of(vs.head(), w), pairs);
    }
}
