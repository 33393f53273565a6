// expect: rejected calls
// A real TABA, but over the whole list: n calls instead of half as many.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class FullLengthTaba implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return vs.foldRight(
            Optional.of(vs),
            (v, back) -> back.filter(rest -> rest.head().equals(v)).map(ConsList::tail))
        .isPresent();
  }
}
