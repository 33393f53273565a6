// expect: accepted
// A recursive helper asks whether at least two cells are left, and another drops two.
import java.util.stream.IntStream;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class BoundedLengthTest implements Palindrome {
    private static boolean atLeast(ConsList<?> vs, int n) {
        return n == 0 || !vs.isEmpty() && atLeast(vs.tail(), n - 1);
    }
    private static <T> ConsList<T> drop(ConsList<T> vs, int n) {
        return IntStream.range(0, n).boxed().reduce(vs, (rest, i) -> rest.tail(), (a, b) -> b);
    }
    public <T> boolean isPalindrome(ConsList<T> vs) {
        return visit(vs, vs) != null;
    }
    private <T> ConsList<T> visit(ConsList<T> slow, ConsList<T> fast) {
        if (!atLeast(fast, 2)) return drop(slow, atLeast(fast, 1) ? 1 : 0);
        ConsList<T> ws = visit(drop(slow, 1), drop(fast, 2));
        return ws != null && ws.head().equals(slow.head()) ? drop(ws, 1) : null;
    }
}
