// expect: accepted
// One call a node; the student's own flatMap wraps the entry point and is nested twice in each bar.
import java.util.function.Function;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class OwnResultAtEntry implements BalancedMobile {
  record Result<V>(V value) {
    <R> Result<R> flatMap(Function<V, Result<R>> next) {
      return value == null ? new Result<>(null) : next.apply(value);
    }
  }

  @Override
  public boolean isBalanced(Mobile mobile) {
    return new Result<>(mobile).flatMap(OwnResultAtEntry::weigh).value() != null;
  }

  static Result<Long> weigh(Mobile mobile) {
    if (!(mobile instanceof Mobile.Bar bar))
      return new Result<>((long) ((Mobile.Weight) mobile).grams());
    return weigh(bar.left())
        .flatMap(l -> weigh(bar.right()).flatMap(r -> new Result<>(l.equals(r) ? l + r : null)));
  }
}
