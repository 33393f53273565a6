// expect: accepted
// Each continuation calls the one before it first and compares afterwards, so none is a tail call.
import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class NonTailContinuations implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return walk(vs, vs, rest -> true);
  }

  static <T> boolean walk(ConsList<T> slow, ConsList<T> fast, Predicate<ConsList<T>> k) {
    if (fast.isEmpty()) return k.test(slow);
    if (fast.tail().isEmpty()) return k.test(slow.tail());
    return walk(
        slow.tail(),
        fast.tail().tail(),
        rest -> {
          boolean outer = k.test(rest.tail());
          return outer & slow.head().equals(rest.head());
        });
  }
}
