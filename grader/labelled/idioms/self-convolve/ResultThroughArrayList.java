// expect: rejected calls intermediate
// A true there and back, but the pairs are gathered in an ArrayList and copied into the result.
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class ResultThroughArrayList implements SelfConvolve {
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        List<Pair<T, T>> pairs = new ArrayList<>();
        visit(vs, vs, pairs);
        return pairs.stream().reduce(ConsList.<Pair<T, T>>nil(), (ps, p) -> ConsList.cons(p, ps), (a, b) -> a);
    }
    private <T> ConsList<T> visit(ConsList<T> vs, ConsList<T> all, List<Pair<T, T>> pairs) {
        if (vs.isEmpty()) return all;
        ConsList<T> ws = visit(vs.tail(), all, pairs);
        pairs.add(Pair.of(vs.head(), ws.head()));
        return ws.tail();
    }
}
