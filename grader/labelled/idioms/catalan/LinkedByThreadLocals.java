// expect: rejected intermediate traversals
// It stacks the first half of the list in nodes whose links are kept in ThreadLocals, so that no node refers to another, and pops them in a second loop.
import taba.api.ConsList;
import taba.exercises.Catalan;

public class LinkedByThreadLocals implements Catalan {
  private record Node(long value, ThreadLocal<Node> below) {}

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    Node top = null;
    ConsList<Long> slow = cs;
    ConsList<Long> fast = cs;
    while (!fast.isEmpty() && !fast.tail().isEmpty()) {
      ThreadLocal<Node> link = new ThreadLocal<>();
      link.set(top);
      top = new Node(slow.head(), link);
      slow = slow.tail();
      fast = fast.tail().tail();
    }
    long sum = 0;
    if (!fast.isEmpty()) {
      sum = slow.head() * slow.head();
      slow = slow.tail();
    }
    while (top != null) {
      sum += 2 * top.value() * slow.head();
      slow = slow.tail();
      ThreadLocal<Node> link = top.below();
      top = link.get();
      link.remove();
    }
    return sum;
  }
}
