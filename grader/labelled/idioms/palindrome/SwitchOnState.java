// expect: accepted
// A switch on an enum that classifies the fast cursor.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class SwitchOnState implements Palindrome {
    private enum Left { NONE, ONE, MORE }
    private static Left left(ConsList<?> fast) {
        return fast.isEmpty() ? Left.NONE : fast.tail().isEmpty() ? Left.ONE : Left.MORE;
    }
    public <T> boolean isPalindrome(ConsList<T> vs) {
        return visit(vs, vs).isPresent();
    }
    private <T> Optional<ConsList<T>> visit(ConsList<T> slow, ConsList<T> fast) {
        return switch (left(fast)) {
            case NONE -> Optional.of(slow);
            case ONE -> Optional.of(slow.tail());
            case MORE -> visit(slow.tail(), fast.tail().tail()).filter(ws -> ws.head().equals(slow.head())).map(ConsList::tail);
        };
    }
}
