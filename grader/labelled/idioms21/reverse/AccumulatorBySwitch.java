// expect: rejected accumulator
// The accumulator travels in a Pair that a record pattern takes apart.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class AccumulatorBySwitch implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return step(Pair.of(vs, ConsList.nil()));
  }

  static <T> ConsList<T> step(Pair<ConsList<T>, ConsList<T>> state) {
    return switch (state) {
      case Pair(ConsList.Nil<T>(), var done) -> done;
      case Pair(ConsList.Cons<T>(var v, var rest), var done) ->
          step(Pair.of(rest, ConsList.cons(v, done)));
    };
  }
}
