// expect: rejected intermediate
// The returns count by adding to a list of marks.
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class CountsInUnary implements IndexFromRight {
    public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
        List<Boolean> marks = new LinkedList<>();
        return vs.foldRight(Optional.empty(), (v, found) -> {
            marks.add(true);
            return marks.size() - 1 == index ? Optional.of(v) : found;
        });
    }
}
