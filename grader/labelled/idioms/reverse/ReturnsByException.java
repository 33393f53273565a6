// expect: accepted
// Every return is an exception that carries the cursor and the result.
import taba.api.ConsList;
import taba.exercises.Reverse;

public class ReturnsByException implements Reverse {
    private static final class Back extends RuntimeException {
        final transient ConsList<Object> rest;
        final transient ConsList<Object> result;
        Back(ConsList<Object> rest, ConsList<Object> result) {
            super(null, null, false, false);
            this.rest = rest;
            this.result = result;
        }
    }
    @SuppressWarnings("unchecked")
    public <T> ConsList<T> reverse(ConsList<T> vs) {
        try {
            visit(vs, (ConsList<Object>) vs);
            throw new AssertionError();
        } catch (Back back) {
            return (ConsList<T>) back.result;
        }
    }
    private void visit(ConsList<?> vs, ConsList<Object> all) {
        if (vs.isEmpty()) throw new Back(all, ConsList.nil());
        try {
            visit(vs.tail(), all);
        } catch (Back back) {
            throw new Back(back.rest.tail(), ConsList.cons(back.rest.head(), back.result));
        }
    }
}
