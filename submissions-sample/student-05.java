import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.AreReverses;
import taba.exercises.Convolve;
import taba.exercises.SelfConvolve;

class Homework implements SelfConvolve, AreReverses, Convolve {
    private record Back<T>(ConsList<T> rest, ConsList<Pair<T, T>> pairs) {}

    @Override
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        Back<T> atTheEnd = new Back<>(vs, ConsList.nil());
        return vs.foldRight(atTheEnd, (v, back) -> new Back<>(
                back.rest().tail(),
                ConsList.cons(Pair.of(v, back.rest().head()), back.pairs()))).pairs();
    }

    @Override
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        ConsList<T> left = match(vs, ws);
        return left != null && left.isEmpty();
    }

    // what is left of ws, or null if something did not match
    private <T> ConsList<T> match(ConsList<T> vs, ConsList<T> ws) {
        if (vs.isEmpty()) return ws;
        ConsList<T> left = match(vs.tail(), ws);
        if (left == null || left.isEmpty() || !left.head().equals(vs.head())) return null;
        return left.tail();
    }

    @Override
    public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
        // TODO ran out of time
        throw new UnsupportedOperationException("convolve");
    }

    public static void main(String[] args) {
        System.out.println(new Homework().selfConvolve(ConsList.of(1, 2, 3)));
    }
}
