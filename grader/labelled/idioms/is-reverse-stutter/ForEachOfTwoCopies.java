// expect: accepted
// Each return runs a for-each loop over two copies of its element.
import java.util.Collections;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class ForEachOfTwoCopies implements IsReverseStutter {
    public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
        ConsList<T> rest = visit(vs, ws);
        return rest != null && rest.isEmpty();
    }
    private <T> ConsList<T> visit(ConsList<T> vs, ConsList<T> ws) {
        if (vs.isEmpty()) return ws;
        ConsList<T> rest = visit(vs.tail(), ws);
        for (T v : Collections.nCopies(2, vs.head())) {
            if (rest == null || rest.isEmpty() || !rest.head().equals(v)) return null;
            rest = rest.tail();
        }
        return rest;
    }
}
