// expect: accepted
// It tests for the end with equals against the empty list.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class ComparesWithEmptyList implements AreReverses {
    public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
        return visit(vs, ws).equals(Optional.of(ConsList.nil()));
    }
    private <T> Optional<ConsList<T>> visit(ConsList<T> vs, ConsList<T> ws) {
        if (vs.equals(ConsList.of())) return Optional.of(ws);
        return visit(vs.tail(), ws).filter(rest -> !ConsList.nil().equals(rest)).filter(rest -> ConsList.of(rest.head()).equals(ConsList.of(vs.head()))).map(ConsList::tail);
    }
}
