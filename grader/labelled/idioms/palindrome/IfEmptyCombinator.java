// expect: accepted
// One lazy conditional serves the entry point and every test of a call; there are ⌈n/2⌉ calls.
import java.util.Optional;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class IfEmptyCombinator implements Palindrome {
  static <R> R ifEmpty(ConsList<?> list, Supplier<R> then, Supplier<R> otherwise) {
    return (list.isEmpty() ? then : otherwise).get();
  }

  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    return ifEmpty(vs, () -> true, () -> walk(vs, vs).isPresent());
  }

  static <T> Optional<ConsList<T>> walk(ConsList<T> slow, ConsList<T> fast) {
    return ifEmpty(
        fast,
        () -> Optional.of(slow),
        () ->
            ifEmpty(
                fast.tail(),
                () -> Optional.of(slow.tail()),
                () ->
                    walk(slow.tail(), fast.tail().tail())
                        .filter(rest -> rest.head().equals(slow.head()))
                        .map(ConsList::tail)));
  }
}
