package lab;

import taba.api.ConsList;
import taba.exercises.Palindrome;

public class MyPalindrome implements Palindrome {
  private static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mismatch() {
      super(null, null, false, false);
    }
  }

  private static final Mismatch MISMATCH = new Mismatch();

  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    try {
      return visit(vs, vs).isEmpty();
    } catch (Mismatch mismatch) {
      return false;
    }
  }

  private <T> ConsList<T> visit(ConsList<T> slow, ConsList<T> fast) {
    if (!(fast instanceof ConsList.Cons<T> one)) {
      return slow;
    }
    if (!(one.tail() instanceof ConsList.Cons<T> two)) {
      return slow.tail();
    }
    ConsList<T> right = visit(slow.tail(), two.tail());
    if (!slow.head().equals(right.head())) {
      throw MISMATCH;
    }
    return right.tail();
  }
}
