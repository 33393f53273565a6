// expect: accepted
// A generic foldMap in the monoid of functions goes down the list once, and the composed function is the way back.
import java.util.function.BinaryOperator;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class MonoidOfSteps implements Catalan {
  private record Monoid<M>(M unit, BinaryOperator<M> combine) {
    <T> M foldMap(ConsList<T> list, Function<T, M> f) {
      return list.isEmpty() ? unit : combine.apply(f.apply(list.head()), foldMap(list.tail(), f));
    }
  }

  private record State(ConsList<Long> cursor, long sum) {
    State meet(long c) {
      return new State(cursor.tail(), sum + c * cursor.head());
    }
  }

  private static final Monoid<Function<State, State>> ENDO =
      new Monoid<>(Function.identity(), Function::compose);

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    return ENDO.foldMap(cs, c -> state -> state.meet(c)).apply(new State(cs, 0)).sum();
  }
}
