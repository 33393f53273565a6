// expect: accepted
// The returns link every element into a copy, but nothing follows the links.
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class SupplierNodes implements IndexFromRight {
  static final class Node<T> implements Supplier<T> {
    private final T value;
    private final Node<T> next;

    Node(T value, Node<T> next) {
      this.value = value;
      this.next = next;
    }

    @Override
    public T get() {
      return value;
    }
  }

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    AtomicInteger after = new AtomicInteger();
    AtomicReference<Supplier<T>> found = new AtomicReference<>();
    vs.<Node<T>>foldRight(
        null,
        (v, next) -> {
          Node<T> node = new Node<>(v, next);
          if (after.getAndIncrement() == index) found.set(node);
          return node;
        });
    return Optional.ofNullable(found.get()).map(Supplier::get);
  }
}
