// expect: rejected accumulator
// No accumulator parameter, but a field grows before each recursive call.
import taba.api.ConsList;
import taba.exercises.Reverse;

public class AccumulatorInField implements Reverse {
  static final class Walk<T> {
    ConsList<T> result = ConsList.nil();

    void visit(ConsList<T> vs) {
      if (!vs.isEmpty()) {
        result = ConsList.cons(vs.head(), result);
        visit(vs.tail());
      }
    }
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Walk<T> walk = new Walk<>();
    walk.visit(vs);
    return walk.result;
  }
}
