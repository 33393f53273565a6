import taba.api.ConsList;
import taba.exercises.Palindrome;

public class PalindromeImpl implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return toMiddle(vs, vs, ConsList.nil());
  }

  private <T> boolean toMiddle(ConsList<T> slow, ConsList<T> fast, ConsList<T> continuation) {
    if (fast.isEmpty()) {
      return continuation.equals(slow);
    }
    if (fast.tail().isEmpty()) {
      return continuation.equals(slow.tail());
    }
    return toMiddle(slow.tail(), fast.tail().tail(), ConsList.cons(slow.head(), continuation));
  }
}
