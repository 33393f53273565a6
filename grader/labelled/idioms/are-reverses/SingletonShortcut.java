// expect: wrong
// A shortcut for a singleton forgets that the second list may be longer.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class SingletonShortcut implements AreReverses {
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        if (!vs.isEmpty() && !ws.isEmpty() && vs.tail().isEmpty()) return vs.head().equals(ws.head());
        return vs.foldRight(Optional.of(ws), (v, rest) -> rest.filter(r -> !r.isEmpty() && r.head().equals(v)).map(ConsList::tail)).filter(ConsList::isEmpty).isPresent();
    }
}
