// expect: rejected intermediate
// One lockstep loop fills two java.util lists from opposite ends, and List.equals does the rest.
import java.util.LinkedList;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class TwoListsThenEquals implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    LinkedList<T> left = new LinkedList<>();
    LinkedList<T> right = new LinkedList<>();
    for (; !vs.isEmpty() && !ws.isEmpty(); vs = vs.tail(), ws = ws.tail()) {
      left.addFirst(vs.head());
      right.addLast(ws.head());
    }
    return vs.isEmpty() && ws.isEmpty() && left.equals(right);
  }
}
