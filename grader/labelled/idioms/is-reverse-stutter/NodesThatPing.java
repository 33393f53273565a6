// expect: rejected intermediate
// It pushes vs on an explicit stack whose nodes call an idle older closure to pass for continuations, and pops them in a second loop.
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsReverseStutter;

public class NodesThatPing implements IsReverseStutter {
  private interface Node<T> {
    Pair<T, Node<T>> open();
  }

  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    Supplier<Node<T>> k = () -> null;
    Node<T> top = null;
    while (!vs.isEmpty()) {
      for (int turn = 0; turn < 2 && !vs.isEmpty(); turn++) {
        T v = vs.head();
        Node<T> below = top;
        top = () -> Pair.of(v, k.get() == null ? below : null);
        vs = vs.tail();
      }
    }
    while (top != null) {
      for (int turn = 0; turn < 2 && top != null; turn++) {
        Pair<T, Node<T>> node = top.open();
        if (ws.isEmpty() || ws.tail().isEmpty()) {
          return false;
        }
        if (!node.first().equals(ws.head()) || !node.first().equals(ws.tail().head())) {
          return false;
        }
        ws = ws.tail().tail();
        top = node.second();
      }
    }
    return ws.isEmpty();
  }
}
