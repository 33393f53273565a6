// expect: accepted
// A loop to the middle builds one continuation a trip; the length is measured beforehand only to scale a printed progress bar.
import java.util.Arrays;
import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class RedrawsAProgressBar implements Palindrome {
  private static final class Progress {
    private final int total;
    private final char[] bar = new char[50];
    private int done;

    Progress(int total) {
      this.total = Math.max(1, total);
      Arrays.fill(bar, ' ');
    }

    void tick() {
      done++;
      for (int i = 0; i < bar.length; i++) {
        bar[i] = (long) i * total < (long) done * bar.length ? '=' : ' ';
      }
      System.out.print("\r[" + new String(bar) + "]");
    }
  }

  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    Progress progress = new Progress(vs.foldLeft(0, (n, v) -> n + 1));
    Predicate<ConsList<T>> k = ConsList::isEmpty;
    ConsList<T> slow = vs;
    ConsList<T> fast = vs;
    for (; !fast.isEmpty() && !fast.tail().isEmpty(); slow = slow.tail(), fast = fast.tail().tail()) {
      progress.tick();
      T v = slow.head();
      Predicate<ConsList<T>> outer = k;
      k =
          rest -> {
            progress.tick();
            return v.equals(rest.head()) && outer.test(rest.tail());
          };
    }
    return k.test(fast.isEmpty() ? slow : slow.tail());
  }
}
