// expect: rejected calls intermediate traversals
// The calls check the lengths and copy the first list backwards, and a loop zips the copy.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class CopiesWhileCheckingLengths implements Convolve {
    public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
        return Optional.ofNullable(visit(vs, ws, ConsList.<A>nil(), ws)).map(r -> r);
    }
    private <A, B> ConsList<Pair<A, B>> visit(ConsList<A> vs, ConsList<B> ws, ConsList<A> seen, ConsList<B> all) {
        if (vs.isEmpty() != ws.isEmpty()) return null;
        if (!vs.isEmpty()) return visit(vs.tail(), ws.tail(), ConsList.cons(vs.head(), seen), all);
        ConsList<Pair<A, B>> pairs = ConsList.nil();
        for (; !seen.isEmpty(); seen = seen.tail(), all = all.tail()) pairs = ConsList.cons(Pair.of(seen.head(), all.head()), pairs);
        return pairs;
    }
}
