// expect: rejected traversals
// The message of a null check is built eagerly, and printing the list into it walks the list first.
import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class MessageHoldsTheLists implements AreReverses {
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        Objects.requireNonNull(ws, "nothing to compare with " + vs);
        ConsList<T> rest = visit(vs, ws);
        return rest != null && rest.isEmpty();
    }
    private <T> ConsList<T> visit(ConsList<T> vs, ConsList<T> ws) {
        if (vs.isEmpty()) return ws;
        ConsList<T> rest = visit(vs.tail(), ws);
        return rest == null || rest.isEmpty() || !rest.head().equals(vs.head()) ? null : rest.tail();
    }
}
