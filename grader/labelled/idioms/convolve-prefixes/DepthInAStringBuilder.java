// expect: accepted
// A StringBuilder holds the indentation of a trace that is switched off.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class DepthInAStringBuilder implements ConvolvePrefixes {
    private static final boolean DEBUG = Boolean.parseBoolean("false");
    private final StringBuilder indent = new StringBuilder();
    public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
        return visit(vs, ws, ws).second();
    }
    private <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> visit(ConsList<A> vs, ConsList<B> ws, ConsList<B> all) {
        if (DEBUG) System.err.printf("%svisit %s%n", indent, vs);
        if (vs.isEmpty() || ws.isEmpty()) return Pair.of(all, ConsList.nil());
        indent.append("| ");
        var below = visit(vs.tail(), ws.tail(), all);
        indent.setLength(indent.length() - 2);
        return Pair.of(below.first().tail(), ConsList.cons(Pair.of(vs.head(), below.first().head()), below.second()));
    }
}
