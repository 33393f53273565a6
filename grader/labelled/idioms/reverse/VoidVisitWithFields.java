// expect: accepted
// A void recursion, with the cursor and the result in fields that only the returns change.
import taba.api.ConsList;
import taba.exercises.Reverse;

public class VoidVisitWithFields implements Reverse {
    private static final class Walk<T> {
        ConsList<T> cursor;
        ConsList<T> result = ConsList.nil();
        void visit(ConsList<T> vs) {
            if (vs.isEmpty()) return;
            visit(vs.tail());
            result = ConsList.cons(cursor.head(), result);
            cursor = cursor.tail();
        }
    }
    public <T> ConsList<T> reverse(ConsList<T> vs) {
        Walk<T> walk = new Walk<>();
        walk.cursor = vs;
        walk.visit(vs);
        return walk.result;
    }
}
