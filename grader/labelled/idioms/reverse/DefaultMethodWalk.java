// expect: accepted
// The recursion is an interface's default method, and only the returns build the result.
import java.util.Objects;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class DefaultMethodWalk implements Reverse {
  interface Rewinder {
    default <T> Pair<ConsList<T>, ConsList<T>> rewind(ConsList<T> vs, ConsList<T> all) {
      assert all != null : "no list";
      if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
      var back = rewind(vs.tail(), all);
      assert !back.first().isEmpty();
      return Pair.of(back.first().tail(), ConsList.cons(back.first().head(), back.second()));
    }
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return new Rewinder() {}.rewind(Objects.requireNonNull(vs), vs).second();
  }
}
