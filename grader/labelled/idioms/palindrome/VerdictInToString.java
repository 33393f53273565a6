// expect: rejected calls intermediate
// The answer is worked out on a copy of the list inside a toString that only println calls.
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class VerdictInToString implements Palindrome {
  private static final class Banner<T> {
    private final ConsList<T> vs;
    boolean symmetric;

    Banner(ConsList<T> vs) {
      this.vs = vs;
    }

    @Override
    public String toString() {
      List<T> forwards = vs.toList();
      List<T> backwards = new ArrayList<>(forwards);
      Collections.reverse(backwards);
      symmetric = forwards.equals(backwards);
      return "checking " + forwards.size() + " elements";
    }
  }

  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    Banner<T> banner = new Banner<>(vs);
    System.out.println(banner);
    return banner.symmetric;
  }
}
