// expect: accepted
// Each return gives a two-element java.util.List as its tuple.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class ListOfAsTuple implements SelfConvolve {
    @SuppressWarnings("unchecked")
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        return (ConsList<Pair<T, T>>) visit(vs, vs).get(1);
    }
    @SuppressWarnings("unchecked")
    private <T> List<Object> visit(ConsList<T> vs, ConsList<T> all) {
        if (vs.isEmpty()) return new ArrayList<>(Arrays.asList(all, ConsList.nil()));
        List<Object> below = visit(vs.tail(), all);
        ConsList<T> ws = (ConsList<T>) below.get(0);
        return List.of(ws.tail(), ConsList.cons(Pair.of(vs.head(), ws.head()), (ConsList<Pair<T, T>>) below.get(1)));
    }
}
