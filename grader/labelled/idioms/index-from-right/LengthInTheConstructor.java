// expect: rejected calls traversals
// A wrapper measures the list when it is made, and its get walks the list again.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class LengthInTheConstructor implements IndexFromRight {
    private static final class Sized<T> {
        final ConsList<T> cells;
        final int size;
        Sized(ConsList<T> cells) {
            this.cells = cells;
            this.size = cells.foldRight(0, (v, n) -> n + 1);
        }
        T get(int i) {
            ConsList<T> rest = cells;
            while (i-- > 0) rest = rest.tail();
            return rest.head();
        }
    }
    public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
        Sized<T> list = new Sized<>(vs);
        return index < 0 || index >= list.size ? Optional.empty() : Optional.of(list.get(list.size - 1 - index));
    }
}
