// expect: rejected calls traversals
// It copies nothing, but measures the list and lets List.equals compare two views whose get walks from the front every time.
import java.util.AbstractList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class ViewsComparedByTheJdk implements Palindrome {
  private static final class View<T> extends AbstractList<T> {
    private final ConsList<T> list;
    private final int origin;
    private final int direction;
    private final int size;

    View(ConsList<T> list, int origin, int direction, int size) {
      this.list = list;
      this.origin = origin;
      this.direction = direction;
      this.size = size;
    }

    @Override
    public T get(int i) {
      return cells(list).skip(origin + direction * i).findFirst().orElseThrow().head();
    }

    @Override
    public int size() {
      return size;
    }
  }

  private static <T> Stream<ConsList<T>> cells(ConsList<T> list) {
    return Stream.iterate(list, Predicate.not(ConsList::isEmpty), ConsList::tail);
  }

  @Override
  public <T> boolean isPalindrome(ConsList<T> vs) {
    int n = (int) cells(vs).count();
    return new View<>(vs, 0, 1, n / 2).equals(new View<>(vs, n - 1, -1, n / 2));
  }
}
