// expect: accepted
// foldLeft builds a function from an index to the element, one closure for each element.
import java.util.Optional;
import java.util.function.IntFunction;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class FunctionOfIndex implements IndexFromRight {
    public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
        IntFunction<Optional<T>> none = i -> Optional.empty();
        return vs.foldLeft(none, (k, v) -> i -> i == 0 ? Optional.of(v) : k.apply(i - 1)).apply(index);
    }
}
