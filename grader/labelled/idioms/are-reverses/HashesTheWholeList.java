// expect: accepted
// Files the list in a table, which hashes all of it, but never looks in the table.
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class HashesTheWholeList implements AreReverses {
    private final Map<ConsList<?>, Integer> asked = new HashMap<>();
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        asked.clear();
        asked.put(vs, 1);
        return vs.foldRight(Optional.of(ws), (v, rest) -> rest.filter(r -> !r.isEmpty() && r.head().equals(v)).map(ConsList::tail)).filter(ConsList::isEmpty).isPresent();
    }
}
