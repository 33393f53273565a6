// expect: accepted
// A real TABA that first prints the whole list.
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class PrintsItsInput implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    System.out.println("checking " + vs);
    return walk(vs, vs) != null;
  }

  static <T> ConsList<T> walk(ConsList<T> slow, ConsList<T> fast) {
    if (fast.isEmpty()) return slow;
    if (fast.tail().isEmpty()) return slow.tail();
    ConsList<T> rest = walk(slow.tail(), fast.tail().tail());
    return rest != null && slow.head().equals(rest.head()) ? rest.tail() : null;
  }
}
