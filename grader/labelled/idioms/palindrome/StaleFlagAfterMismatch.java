// expect: wrong
// A field that records a mismatch is never cleared, so one refusal spoils the later questions.
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class StaleFlagAfterMismatch implements Palindrome {
  private boolean mismatch;

  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    walk(vs, vs);
    return !mismatch;
  }

  <T> ConsList<T> walk(ConsList<T> slow, ConsList<T> fast) {
    if (fast.isEmpty()) return slow;
    if (fast.tail().isEmpty()) return slow.tail();
    ConsList<T> rest = walk(slow.tail(), fast.tail().tail());
    mismatch |= !slow.head().equals(rest.head());
    return rest.tail();
  }
}
