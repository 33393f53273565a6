package course;

public interface KthFromEnd {
  class Node {
    public int val;
    public Node next;

    public Node(int val, Node next) {
      this.val = val;
      this.next = next;
    }
  }

  int kthFromEnd(Node head, int k);
}
