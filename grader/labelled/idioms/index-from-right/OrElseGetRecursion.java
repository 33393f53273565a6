// expect: accepted
// The recursion sits inside Optional.or and the count in an int array.
import java.util.Optional;
import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class OrElseGetRecursion implements IndexFromRight {
    public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
        return visit(vs, new int[] {index});
    }
    private <T> Optional<T> visit(ConsList<T> vs, int[] left) {
        return Optional.of(vs).filter(Predicate.not(ConsList::isEmpty))
            .flatMap(cell -> visit(cell.tail(), left).or(() -> left[0]-- == 0 ? Optional.of(cell.head()) : Optional.empty()));
    }
}
