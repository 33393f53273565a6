package cps;

import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class PalindromeK implements Palindrome {
    @Override
    public <T> boolean isPalindrome(ConsList<T> vs) {
        Function<ConsList<T>, Boolean> check = rest -> true;
        ConsList<T> slow = vs;
        ConsList<T> fast = vs;
        while (!fast.isEmpty() && !fast.tail().isEmpty()) {
            final T expected = slow.head();
            final Function<ConsList<T>, Boolean> checkOuter = check;
            check = rest -> expected.equals(rest.head()) && checkOuter.apply(rest.tail());
            slow = slow.tail();
            fast = fast.tail().tail();
        }
        return check.apply(fast.isEmpty() ? slow : slow.tail());
    }
}
