// expect: accepted
// A mismatch is thrown, and every frame catches it and throws a new exception without a cause.
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class RethrowsAtEveryReturn implements AreReverses {
    private static final class Mismatch extends Exception {
        Mismatch(int depth) { super("at depth " + depth); }
    }
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        try {
            return visit(vs, ws, 0).isEmpty();
        } catch (Mismatch e) {
            return false;
        }
    }
    private <T> ConsList<T> visit(ConsList<T> vs, ConsList<T> ws, int depth) throws Mismatch {
        if (vs.isEmpty()) return ws;
        ConsList<T> rest;
        try {
            rest = visit(vs.tail(), ws, depth + 1);
        } catch (Mismatch e) {
            throw new Mismatch(depth);
        }
        if (rest.isEmpty() || !rest.head().equals(vs.head())) throw new Mismatch(depth);
        return rest.tail();
    }
}
