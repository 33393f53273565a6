// expect: accepted
// The returns build a fresh copy of the suffix, which is the result.
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class CopiesTheSuffix implements CommonSuffix {
    private record Back<T>(ConsList<T> suffix, boolean open) {}
    public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
        return there(vs, ws, vs, ws).suffix();
    }
    private <T> Back<T> there(ConsList<T> a, ConsList<T> b, ConsList<T> vs, ConsList<T> ws) {
        if (a.isEmpty() && b.isEmpty()) return again(vs, ws);
        return there(a.isEmpty() ? a : a.tail(), b.isEmpty() ? b : b.tail(), b.isEmpty() ? vs.tail() : vs, a.isEmpty() ? ws.tail() : ws);
    }
    private <T> Back<T> again(ConsList<T> vs, ConsList<T> ws) {
        if (vs.isEmpty()) return new Back<>(ConsList.nil(), true);
        Back<T> below = again(vs.tail(), ws.tail());
        return below.open() && vs.head().equals(ws.head()) ? new Back<>(ConsList.cons(vs.head(), below.suffix()), true) : new Back<>(below.suffix(), false);
    }
}
