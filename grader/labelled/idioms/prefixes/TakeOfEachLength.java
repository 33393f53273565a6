// expect: rejected calls
// Each prefix is taken from the front of the list.
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class TakeOfEachLength implements Prefixes {
    public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
        return ConsList.cons(ConsList.nil(), from(vs, vs, 1));
    }
    private <T> ConsList<ConsList<T>> from(ConsList<T> rest, ConsList<T> all, int n) {
        return rest.isEmpty() ? ConsList.nil() : ConsList.cons(take(all, n), from(rest.tail(), all, n + 1));
    }
    private <T> ConsList<T> take(ConsList<T> vs, int n) {
        return n == 0 ? ConsList.nil() : ConsList.cons(vs.head(), take(vs.tail(), n - 1));
    }
}
