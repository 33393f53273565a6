// expect: accepted
// A plain there and back that queues a lazy log line at each return, and evaluates and prints them at the end.
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class DeferredLogLines implements IsReverseStutter {
  private final Deque<Supplier<String>> pending = new ArrayDeque<>();

  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> left = walk(vs, ws);
    boolean answer = left != null && left.isEmpty();
    while (!pending.isEmpty()) {
      System.out.println(pending.poll().get());
    }
    return answer;
  }

  private <T> ConsList<T> walk(ConsList<T> vs, ConsList<T> ws) {
    if (vs.isEmpty()) {
      return ws;
    }
    ConsList<T> cursor = walk(vs.tail(), ws);
    if (cursor == null) {
      return null;
    }
    pending.add(() -> "want " + vs.head() + " twice, " + size(cursor) + " to go");
    return expect(vs.head(), expect(vs.head(), cursor));
  }

  private static <T> ConsList<T> expect(T v, ConsList<T> cursor) {
    return cursor != null && !cursor.isEmpty() && v.equals(cursor.head()) ? cursor.tail() : null;
  }

  private static int size(ConsList<?> list) {
    return list.isEmpty() ? 0 : 1 + size(list.tail());
  }
}
