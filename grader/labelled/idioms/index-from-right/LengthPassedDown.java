// expect: accepted
// The calls count the length, and each return compares its own depth with it.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class LengthPassedDown implements IndexFromRight {
    private int length;
    public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
        return Optional.ofNullable(visit(vs, 0, index));
    }
    private <T> T visit(ConsList<T> vs, int depth, int index) {
        if (vs.isEmpty()) {
            length = depth;
            return null;
        }
        T found = visit(vs.tail(), depth + 1, index);
        return length - depth - 1 == index ? vs.head() : found;
    }
}
