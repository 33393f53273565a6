// expect: wrong
// It compares the hash codes of the elements.
import java.util.Objects;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class HashedPairsCompared implements IsSelfConvolution {
    public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
        return visit(ps, ps) != null;
    }
    private <T> ConsList<Pair<T, T>> visit(ConsList<Pair<T, T>> ps, ConsList<Pair<T, T>> all) {
        if (ps.isEmpty()) return all;
        var qs = visit(ps.tail(), all);
        return qs != null && Objects.hash(ps.head().first()) == Objects.hash(qs.head().second()) ? qs.tail() : null;
    }
}
