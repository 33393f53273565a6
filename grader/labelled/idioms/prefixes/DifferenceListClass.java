// expect: accepted
// The continuation is wrapped in a difference-list record, one for each call.
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class DifferenceListClass implements Prefixes {
  record Builder<T>(UnaryOperator<ConsList<T>> fill) {
    Builder<T> add(T v) {
      return new Builder<>(rest -> onto(ConsList.cons(v, rest)));
    }

    ConsList<T> onto(ConsList<T> rest) {
      return fill.apply(rest);
    }
  }

  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return walk(vs, new Builder<>(rest -> rest));
  }

  static <T> ConsList<ConsList<T>> walk(ConsList<T> vs, Builder<T> prefix) {
    return ConsList.cons(
        prefix.onto(ConsList.nil()),
        vs.isEmpty() ? ConsList.nil() : walk(vs.tail(), prefix.add(vs.head())));
  }
}
