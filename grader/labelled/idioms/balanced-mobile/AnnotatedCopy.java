// expect: accepted
// Each return's record keeps the two below it, but nothing reads those links.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class AnnotatedCopy implements BalancedMobile {
  record Node(long weight, boolean balanced, Node left, Node right) {}

  @Override
  public boolean isBalanced(Mobile mobile) {
    return annotate(mobile).balanced();
  }

  static Node annotate(Mobile mobile) {
    if (!(mobile instanceof Mobile.Bar bar))
      return new Node(((Mobile.Weight) mobile).grams(), true, null, null);
    Node l = annotate(bar.left());
    Node r = annotate(bar.right());
    return new Node(
        l.weight() + r.weight(), l.balanced() && r.balanced() && l.weight() == r.weight(), l, r);
  }
}
