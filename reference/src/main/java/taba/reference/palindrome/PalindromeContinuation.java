package taba.reference.palindrome;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.Palindrome;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link PalindromeDirect} in continuation-passing style. The first mismatch drops the rest of the
 * continuation.
 */
@Solution(section = "§1", style = Style.CONTINUATIONS, calls = "⌊n/2⌋")
public final class PalindromeContinuation implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return visit(vs, vs, half -> true);
  }

  private static <T> boolean visit(ConsList<T> slow, ConsList<T> fast, Predicate<ConsList<T>> k) {
    if (fast.isEmpty()) {
      return k.test(slow);
    }
    if (fast.tail().isEmpty()) {
      return k.test(slow.tail());
    }
    return visit(
        slow.tail(),
        fast.tail().tail(),
        half -> slow.head().equals(half.head()) && k.test(half.tail()));
  }
}
