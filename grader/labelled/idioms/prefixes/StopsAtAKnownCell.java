// expect: rejected calls traversals
// It walks the list from its head for each prefix, stopping at a cell it knows by identity.
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class StopsAtAKnownCell implements Prefixes {
    public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
        return from(vs, vs);
    }
    private <T> ConsList<ConsList<T>> from(ConsList<T> stop, ConsList<T> all) {
        return ConsList.cons(upTo(all, stop), stop.isEmpty() ? ConsList.nil() : from(stop.tail(), all));
    }
    private <T> ConsList<T> upTo(ConsList<T> vs, ConsList<T> stop) {
        return vs == stop ? ConsList.nil() : ConsList.cons(vs.head(), upTo(vs.tail(), stop));
    }
}
