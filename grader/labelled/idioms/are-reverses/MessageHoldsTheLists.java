// expect: accepted
// The message of a null check holds the list, but the answer does not depend on the message.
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
