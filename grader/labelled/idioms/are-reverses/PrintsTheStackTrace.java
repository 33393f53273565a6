// expect: accepted
// On a mismatch it prints the exception's stack trace before it answers.
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class PrintsTheStackTrace implements AreReverses {
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        try {
            return visit(vs, ws).isEmpty();
        } catch (RuntimeException e) {
            e.printStackTrace();
            return false;
        }
    }
    private <T> ConsList<T> visit(ConsList<T> vs, ConsList<T> ws) {
        if (vs.isEmpty()) return ws;
        ConsList<T> rest = visit(vs.tail(), ws);
        if (!rest.head().equals(vs.head())) throw new IllegalArgumentException("mismatch");
        return rest.tail();
    }
}
