// expect: accepted
// The returns pull from a hand-written Iterator over the second list.
import java.util.Iterator;
import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class IteratorOverSecond implements AreReverses {
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        Iterator<T> back = new Iterator<>() {
            private ConsList<T> rest = ws;
            public boolean hasNext() { return !rest.isEmpty(); }
            public T next() {
                T w = rest.head();
                rest = rest.tail();
                return w;
            }
        };
        return visit(vs, back) && !back.hasNext();
    }
    private <T> boolean visit(ConsList<T> vs, Iterator<T> back) {
        return vs.isEmpty() || visit(vs.tail(), back) && back.hasNext() && Objects.deepEquals(vs.head(), back.next());
    }
}
