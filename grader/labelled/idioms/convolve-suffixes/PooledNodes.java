// expect: rejected intermediate
// Stacks the first list in nodes that a static free list recycles from one question to the next.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class PooledNodes implements ConvolveSuffixes {
  static final class Node {
    Object value;
    Node next;
  }

  private static Node free;

  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws, null, new Node[1]).second();
  }

  @SuppressWarnings("unchecked")
  static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> ws, ConsList<B> lag, Node stack, Node[] top) {
    if (vs.isEmpty()) {
      for (; !ws.isEmpty(); ws = ws.tail()) lag = lag.tail();
      top[0] = stack;
      return Pair.of(lag, ConsList.nil());
    }
    Node node = free == null ? new Node() : free;
    free = node.next;
    node.value = vs.head();
    node.next = stack;
    var back = walk(vs.tail(), ws.isEmpty() ? ws : ws.tail(), lag, node, top);
    Node popped = top[0];
    top[0] = popped.next;
    popped.next = free;
    free = popped;
    return back.first().isEmpty()
        ? back
        : Pair.of(
            back.first().tail(),
            ConsList.cons(Pair.of((A) popped.value, back.first().head()), back.second()));
  }
}
