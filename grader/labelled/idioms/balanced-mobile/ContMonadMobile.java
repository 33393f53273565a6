// expect: accepted
// One call a node in the continuation monad, the right side being weighed inside a bind.
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class ContMonadMobile implements BalancedMobile {
  interface Cont {
    boolean run(LongPredicate k);

    default Cont bind(LongFunction<Cont> next) {
      return k -> run(weight -> next.apply(weight).run(k));
    }
  }

  @Override
  public boolean isBalanced(Mobile mobile) {
    return weigh(mobile).run(weight -> true);
  }

  static Cont weigh(Mobile mobile) {
    if (!(mobile instanceof Mobile.Bar bar)) return k -> k.test(((Mobile.Weight) mobile).grams());
    return weigh(bar.left()).bind(l -> weigh(bar.right()).bind(r -> k -> l == r && k.test(l + r)));
  }
}
