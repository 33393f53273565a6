// expect: rejected intermediate
// The calls copy the first list backwards into a chain of completed futures, which the returns of the same recursion read.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.AreReverses;

public class FuturesAsNodes implements AreReverses {
    @SuppressWarnings("unchecked")
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        Object[] back = new Object[2];
        back[1] = ws;
        return visit(vs, null, back) && ((ConsList<T>) back[1]).isEmpty();
    }
    @SuppressWarnings("unchecked")
    private <T> boolean visit(ConsList<T> vs, Object seen, Object[] back) {
        if (vs.isEmpty()) {
            back[0] = seen;
            return true;
        }
        if (!visit(vs.tail(), java.util.concurrent.CompletableFuture.completedFuture(Pair.of(vs.head(), seen)), back)) return false;
        Pair<T, Object> node = ((java.util.concurrent.CompletableFuture<Pair<T, Object>>) back[0]).join();
        ConsList<T> ws = (ConsList<T>) back[1];
        if (ws.isEmpty() || !ws.head().equals(node.first())) return false;
        back[0] = node.second();
        back[1] = ws.tail();
        return true;
    }
}
