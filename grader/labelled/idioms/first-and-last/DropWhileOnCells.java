// expect: accepted
// A stream of cells drops all that have a successor.
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class DropWhileOnCells implements FirstAndLast {
    public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
        return Stream.iterate(vs, c -> !c.isEmpty(), ConsList::tail).dropWhile(c -> !c.tail().isEmpty()).findFirst().map(c -> Pair.of(vs.head(), c.head()));
    }
}
