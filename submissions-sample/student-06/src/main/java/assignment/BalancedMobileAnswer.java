package assignment;

import java.util.Optional;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class BalancedMobileAnswer implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    return balancedWeight(mobile).isPresent();
  }

  private static Optional<Long> balancedWeight(Mobile mobile) {
    if (mobile instanceof Mobile.Bar bar) {
      return balancedWeight(bar.left())
          .flatMap(
              left -> balancedWeight(bar.right()).filter(left::equals).map(right -> left + right));
    }
    return Optional.of((long) ((Mobile.Weight) mobile).grams());
  }
}
