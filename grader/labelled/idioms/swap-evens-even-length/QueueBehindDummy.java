// expect: rejected intermediate
// The calls link the even-indexed elements behind a dummy node, and the returns unlink them.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapEvensEvenLength;

public class QueueBehindDummy implements SwapEvensEvenLength {
  static final class Node<T> {
    T value;
    Node<T> next;
  }

  @Override
  public <T> Optional<ConsList<T>> swapEvensEvenLength(ConsList<T> vs) {
    Node<T> dummy = new Node<>();
    return Optional.ofNullable(walk(vs, dummy, dummy));
  }

  static <T> ConsList<T> walk(ConsList<T> vs, Node<T> dummy, Node<T> last) {
    if (vs.isEmpty()) return ConsList.nil();
    if (vs.tail().isEmpty()) return null;
    last.next = new Node<>();
    last.next.value = vs.head();
    ConsList<T> rest = walk(vs.tail().tail(), dummy, last.next);
    if (rest == null) return null;
    Node<T> first = dummy.next;
    dummy.next = first.next;
    first.next = null;
    return ConsList.cons(first.value, ConsList.cons(vs.tail().head(), rest));
  }
}
