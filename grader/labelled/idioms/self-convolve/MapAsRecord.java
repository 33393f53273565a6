// expect: accepted
// Each return gives a fresh HashMap with two keys as its tuple.
import java.util.HashMap;
import java.util.Map;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class MapAsRecord implements SelfConvolve {
    @SuppressWarnings("unchecked")
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        return (ConsList<Pair<T, T>>) visit(vs, vs).get("pairs");
    }
    @SuppressWarnings("unchecked")
    private <T> Map<String, Object> visit(ConsList<T> vs, ConsList<T> all) {
        Map<String, Object> state = new HashMap<>();
        if (vs.isEmpty()) {
            state.put("rest", all);
            state.put("pairs", ConsList.nil());
            return state;
        }
        Map<String, Object> below = visit(vs.tail(), all);
        ConsList<T> ws = (ConsList<T>) below.get("rest");
        state.put("rest", ws.tail());
        state.put("pairs", ConsList.cons(Pair.of(vs.head(), ws.head()), (ConsList<Pair<T, T>>) below.get("pairs")));
        return state;
    }
}
