// expect: rejected calls traversals
// To be safe it checks in both directions.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class CallsTheOtherWayToo implements AreReverses {
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        return check(vs, ws) && check(ws, vs);
    }
    private <T> boolean check(ConsList<T> vs, ConsList<T> ws) {
        return vs.foldRight(Optional.of(ws), (v, rest) -> rest.filter(r -> !r.isEmpty() && r.head().equals(v)).map(ConsList::tail)).filter(ConsList::isEmpty).isPresent();
    }
}
