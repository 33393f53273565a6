// expect: accepted
// Both lengths, then the longer list's surplus is dropped and one loop remembers the last mismatch.
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class LengthsThenOneLoop implements CommonSuffix {
    public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
        ConsList<T> a = vs;
        ConsList<T> b = ws;
        while (!a.isEmpty() && !b.isEmpty()) {
            a = a.tail();
            b = b.tail();
        }
        for (; !a.isEmpty(); a = a.tail()) vs = vs.tail();
        for (; !b.isEmpty(); b = b.tail()) ws = ws.tail();
        ConsList<T> best = vs;
        for (; !vs.isEmpty(); vs = vs.tail(), ws = ws.tail()) if (!vs.head().equals(ws.head())) best = vs.tail();
        return best;
    }
}
