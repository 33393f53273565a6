// expect: accepted
// Every call logs its list lazily at a level that is switched off.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class LogsAtFineLevel implements SelfConvolve {
    private static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("taba");
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        return visit(vs, vs).second();
    }
    private <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(ConsList<T> vs, ConsList<T> all) {
        LOG.fine(() -> "visit " + vs);
        LOG.log(java.util.logging.Level.FINER, "of {0}", all);
        if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
        var below = visit(vs.tail(), all);
        return Pair.of(below.first().tail(), ConsList.cons(Pair.of(vs.head(), below.first().head()), below.second()));
    }
}
