// expect: accepted
// Tortoise and hare there and back; a ring buffer of the last comparisons is only dumped when they fail.
import java.util.Arrays;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class FlightRecorder implements Palindrome {
  private static final String[] RING = new String[200];
  private static int written;

  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    Arrays.fill(RING, null);
    written = 0;
    boolean answer = walk(vs, vs) != null;
    if (!answer) {
      for (int i = Math.max(0, written - RING.length); i < written; i++) {
        System.err.println(i + ": " + RING[i % RING.length]);
      }
    }
    return answer;
  }

  private static <T> ConsList<T> walk(ConsList<T> slow, ConsList<T> fast) {
    if (fast.isEmpty()) {
      return slow;
    }
    if (fast.tail().isEmpty()) {
      return slow.tail();
    }
    ConsList<T> mirror = walk(slow.tail(), fast.tail().tail());
    return mirror != null && same(slow.head(), mirror.head()) ? mirror.tail() : null;
  }

  private static boolean same(Object a, Object b) {
    boolean same = a.equals(b);
    RING[written++ % RING.length] = a + (same ? " == " : " != ") + b;
    return same;
  }
}
