// expect: accepted
// Guards that fail restart the switch, which is no loop of the student's.
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class GuardedCases implements Palindrome {
  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return walk(vs, vs) != null;
  }

  static <T> ConsList<T> walk(ConsList<T> slow, ConsList<T> fast) {
    return switch (fast) {
      case ConsList.Nil<T> end -> slow;
      case ConsList.Cons<T> cell when cell.tail().isEmpty() -> slow.tail();
      case ConsList.Cons<T> cell ->
          switch (walk(slow.tail(), cell.tail().tail())) {
            case null -> null;
            case ConsList.Cons<T>(var w, var rest) when !w.equals(slow.head()) -> null;
            case ConsList.Cons<T>(var w, var rest) -> rest;
            case ConsList.Nil<T> end -> null;
          };
    };
  }
}
