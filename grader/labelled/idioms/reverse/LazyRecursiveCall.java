// expect: accepted
// The recursive call is a thunk that a helper forces at once; nothing is built on the way there.
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class LazyRecursiveCall implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return walk(vs, vs).second();
  }

  static <T> Pair<ConsList<T>, ConsList<T>> walk(ConsList<T> vs, ConsList<T> all) {
    return vs.isEmpty()
        ? Pair.of(all, ConsList.nil())
        : afterwards(
            () -> walk(vs.tail(), all),
            back ->
                Pair.of(back.first().tail(), ConsList.cons(back.first().head(), back.second())));
  }

  static <R> R afterwards(Supplier<R> call, UnaryOperator<R> onReturn) {
    return onReturn.apply(call.get());
  }
}
