// expect: accepted
// Continuation-passing on a trampoline on which the returns bounce as well as the calls; each node is visited once.
import java.util.function.IntFunction;
import java.util.function.Supplier;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class BouncesBothWays implements BalancedMobile {
  private sealed interface Bounce permits Done, More {}

  private record Done(boolean balanced) implements Bounce {}

  private record More(Supplier<Bounce> next) implements Bounce {}

  private static Bounce giveBack(IntFunction<Bounce> k, int weight) {
    return new More(() -> k.apply(weight));
  }

  private static Bounce weigh(Mobile mobile, IntFunction<Bounce> k) {
    if (mobile instanceof Mobile.Bar bar) {
      return new More(() -> weigh(bar.left(), left -> weighRight(bar, left, k)));
    }
    return giveBack(k, ((Mobile.Weight) mobile).grams());
  }

  private static Bounce weighRight(Mobile.Bar bar, int left, IntFunction<Bounce> k) {
    return new More(
        () ->
            weigh(bar.right(), right -> left == right ? giveBack(k, left + right) : new Done(false)));
  }

  @Override
  public boolean isBalanced(Mobile mobile) {
    Bounce bounce = weigh(mobile, total -> new Done(true));
    while (bounce instanceof More more) {
      bounce = more.next().get();
    }
    return ((Done) bounce).balanced();
  }
}
