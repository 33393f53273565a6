// expect: accepted
// A deque never holds more than the first and the latest element.
import java.util.Deque;
import java.util.LinkedList;
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class DequeOfOne implements FirstAndLast {
    public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
        Deque<T> ends = new LinkedList<>();
        for (; !vs.isEmpty(); vs = vs.tail()) {
            if (ends.size() == 2) ends.removeLast();
            ends.addLast(vs.head());
        }
        return ends.isEmpty() ? Optional.empty() : Optional.of(Pair.of(ends.getFirst(), ends.getLast()));
    }
}
