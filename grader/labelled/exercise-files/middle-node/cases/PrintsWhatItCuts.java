// expect: rejected mutation
// The helper whose value is only printed cuts the list after its answer is known.
public class PrintsWhatItCuts implements MiddleNode {
  public Node middle(Node head) {
    Node slow = head;
    for (Node fast = head; fast != null && fast.next != null; fast = fast.next.next)
      slow = slow.next;
    System.out.println(cut(head, slow));
    return slow;
  }

  private int cut(Node head, Node mid) {
    if (head == mid) return 0;
    head.next = mid;
    return head.value;
  }
}
