// expect: accepted
// It lets head() of the empty list throw, both to end the calls and to find the second list short.
import java.util.NoSuchElementException;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class CatchesHeadOfNil implements AreReverses {
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        try {
            return visit(vs, ws).isEmpty();
        } catch (NoSuchElementException | IllegalStateException e) {
            return false;
        }
    }
    private <T> ConsList<T> visit(ConsList<T> vs, ConsList<T> ws) {
        T v;
        try {
            v = vs.head();
        } catch (NoSuchElementException end) {
            return ws;
        }
        ConsList<T> rest = visit(vs.tail(), ws);
        if (!v.equals(rest.head())) throw new IllegalStateException(String.format("%s is not %s", v, rest.head()));
        return rest.tail();
    }
}
