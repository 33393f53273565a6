package taba.reference.palindrome;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Palindrome;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * The definition taken literally, in four times the calls of {@link PalindromeDirect}: reverse the
 * list and compare.
 */
@NonSolution(
    section = "§1",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class PalindromeReversed implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    ConsList<T> sv = vs.foldLeft(nil(), (rest, v) -> cons(v, rest));
    return vs.equals(sv);
  }
}
