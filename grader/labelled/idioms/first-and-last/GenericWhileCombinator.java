// expect: accepted
// A tail-recursive until combinator with a test and a step makes n calls.
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class GenericWhileCombinator implements FirstAndLast {
  static <S> S until(Predicate<S> done, UnaryOperator<S> step, S state) {
    return done.test(state) ? state : until(done, step, step.apply(state));
  }

  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    return vs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Pair.of(vs.head(), until(xs -> xs.tail().isEmpty(), ConsList::tail, vs).head()));
  }
}
