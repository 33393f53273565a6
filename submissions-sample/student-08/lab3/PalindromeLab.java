package lab3;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class PalindromeLab implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return visit(vs, vs, rest -> true);
  }

  private <T> boolean visit(ConsList<T> slow, ConsList<T> fast, Predicate<ConsList<T>> k) {
    if (fast.isEmpty() || fast.tail().isEmpty()) {
      return k.test(slow);
    }
    return visit(
        slow.tail(),
        fast.tail().tail(),
        rest -> slow.head().equals(rest.head()) && k.test(rest.tail()));
  }
}
