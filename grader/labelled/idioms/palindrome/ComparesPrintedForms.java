// expect: wrong
// Compares how the elements print, so distinct elements that print alike count as equal.
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class ComparesPrintedForms implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return walk(vs, vs) != null;
  }

  static <T> ConsList<T> walk(ConsList<T> slow, ConsList<T> fast) {
    if (fast.isEmpty()) return slow;
    if (fast.tail().isEmpty()) return slow.tail();
    ConsList<T> rest = walk(slow.tail(), fast.tail().tail());
    return rest != null && String.valueOf(slow.head()).equals(String.valueOf(rest.head()))
        ? rest.tail()
        : null;
  }
}
