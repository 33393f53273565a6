package hw6;

import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class PalindromeSolution implements Palindrome {
    private static ConsList<?> secondHalf;

    @Override
    public <T> boolean isPalindrome(ConsList<T> vs) {
        return check(vs, vs);
    }

    private static boolean check(ConsList<?> slow, ConsList<?> fast) {
        if (fast.isEmpty() || fast.tail().isEmpty()) {
            secondHalf = fast.isEmpty() ? slow : slow.tail();
            return true;
        }
        boolean inner = check(slow.tail(), fast.tail().tail());
        boolean outer = Objects.equals(slow.head(), secondHalf.head());
        secondHalf = secondHalf.tail();
        return inner && outer;
    }
}
