// expect: rejected intermediate
// It goes level by level, with a queue.
import java.util.*;

public class QueueOfNodes implements MirrorTree {
  public <T> void mirror(Node<T> root) {
    Queue<Node<T>> q = new ArrayDeque<>();
    if (root != null) q.add(root);
    while (!q.isEmpty()) {
      Node<T> n = q.remove();
      Node<T> l = n.getLeft(), r = n.getRight();
      n.setLeft(r);
      n.setRight(l);
      if (l != null) q.add(l);
      if (r != null) q.add(r);
    }
  }
}
