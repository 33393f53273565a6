// expect: rejected intermediate
// Half as many calls, two elements each, fill a deque that the returns eat from both ends.
import java.util.ArrayDeque;
import java.util.Deque;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class DequeFromBothEnds implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return walk(vs, new ArrayDeque<>());
  }

  static <T> boolean walk(ConsList<T> vs, Deque<T> seen) {
    if (vs.isEmpty()) return true;
    seen.add(vs.head());
    if (vs.tail().isEmpty()) return true;
    seen.add(vs.tail().head());
    return walk(vs.tail().tail(), seen) && seen.removeFirst().equals(seen.removeLast());
  }
}
