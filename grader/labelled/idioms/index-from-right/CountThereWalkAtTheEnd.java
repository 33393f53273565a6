// expect: rejected calls traversals
// The base case knows the length and walks the list again from its head.
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class CountThereWalkAtTheEnd implements IndexFromRight {
    public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
        return visit(vs, vs, -index - 1);
    }
    private <T> Optional<T> visit(ConsList<T> vs, ConsList<T> all, int position) {
        if (!vs.isEmpty()) return visit(vs.tail(), all, position + 1);
        if (position < 0) return Optional.empty();
        return Stream.iterate(all, c -> !c.isEmpty(), ConsList::tail).skip(position).findFirst().map(ConsList::head);
    }
}
