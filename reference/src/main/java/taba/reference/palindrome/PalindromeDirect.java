package taba.reference.palindrome;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.Palindrome;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The palindrome test in direct style. The slow cursor is at the middle when the fast one ends. The
 * returns then compare the first half, backwards, with the second.
 */
@Solution(section = "§1", style = Style.DIRECT, calls = "⌊n/2⌋")
public final class PalindromeDirect implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return visit(vs, vs).isPresent();
  }

  private static <T> Optional<ConsList<T>> visit(ConsList<T> slow, ConsList<T> fast) {
    if (fast.isEmpty()) {
      return Optional.of(slow);
    }
    if (fast.tail().isEmpty()) {
      return Optional.of(slow.tail());
    }
    return visit(slow.tail(), fast.tail().tail())
        .filter(half -> slow.head().equals(half.head()))
        .map(ConsList::tail);
  }
}
