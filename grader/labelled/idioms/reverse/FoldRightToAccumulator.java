// expect: rejected accumulator
// foldRight only builds a function, which then conses onto an accumulator from the first element on.
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.exercises.Reverse;

public class FoldRightToAccumulator implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    UnaryOperator<ConsList<T>> done = result -> result;
    return vs.foldRight(done, (v, k) -> result -> k.apply(ConsList.cons(v, result)))
        .apply(ConsList.nil());
  }
}
