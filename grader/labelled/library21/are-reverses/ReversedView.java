// expect: rejected intermediate
// Copies both lists in lockstep and compares one with the reversed view of the other.
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class ReversedView implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    List<T> left = new ArrayList<>();
    List<T> right = new ArrayList<>();
    while (vs instanceof ConsList.Cons<T>(var v, var vt)
        && ws instanceof ConsList.Cons<T>(var w, var wt)) {
      left.addLast(v);
      right.addLast(w);
      vs = vt;
      ws = wt;
    }
    return vs.isEmpty() && ws.isEmpty() && left.reversed().equals(right);
  }
}
