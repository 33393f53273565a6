// expect: accepted
// Direct style with a switch over record patterns for both the calls and the returns.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class RecordPatterns implements SelfConvolve {
  record Back<T>(ConsList<T> rest, ConsList<Pair<T, T>> pairs) {}

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return walk(vs, vs).pairs();
  }

  static <T> Back<T> walk(ConsList<T> vs, ConsList<T> all) {
    return switch (vs) {
      case ConsList.Nil<T>() -> new Back<>(all, ConsList.nil());
      case ConsList.Cons<T>(var v, var tail) ->
          switch (walk(tail, all)) {
            case Back<T>(ConsList.Cons<T>(var w, var rest), var pairs) ->
                new Back<>(rest, ConsList.cons(Pair.of(v, w), pairs));
            default -> throw new IllegalStateException();
          };
    };
  }
}
