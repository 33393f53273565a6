package course;

public interface DropFirst {
  class Node {
    int val;
    Node next;

    Node(int val, Node next) {
      this.val = val;
      this.next = next;
    }
  }

  Node dropFirst(Node head);
}
