// expect: rejected calls intermediate traversals
// The textbook answer: push the first half on a Stack and pop it against the second.
import java.util.Stack;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class LegacyStackOfHalf implements Palindrome {
    public <T> boolean isPalindrome(ConsList<T> vs) {
        Stack<T> half = new Stack<>();
        ConsList<T> fast = vs;
        for (; !fast.isEmpty() && !fast.tail().isEmpty(); fast = fast.tail().tail(), vs = vs.tail()) half.push(vs.head());
        if (!fast.isEmpty()) vs = vs.tail();
        for (; !vs.isEmpty(); vs = vs.tail()) if (!half.pop().equals(vs.head())) return false;
        return true;
    }
}
