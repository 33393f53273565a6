import taba.spi.*;

/** Unlink every node that holds the value, and keep the size right. */
@Allow({Rule.MUTATION})
public interface RemoveAll {
  class Node {
    int value;
    Node next;

    Node(int value, Node next) {
      this.value = value;
      this.next = next;
    }
  }

  class Chain {
    Node first;
    int size;
  }

  void removeAll(Chain chain, int value);

  @Solution
  class Relinks implements RemoveAll {
    public void removeAll(Chain chain, int value) {
      chain.first = without(chain, chain.first, value);
    }

    private Node without(Chain chain, Node node, int value) {
      if (node == null) return null;
      node.next = without(chain, node.next, value);
      if (node.value != value) return node;
      chain.size--;
      return node.next;
    }
  }
}
