// expect: wrong
// Compares two Optionals with equals and then defaults to 0, so two unbalanced sides balance each other.
import java.util.Optional;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class BothSidesTilted implements BalancedMobile {
  @Override
  public boolean isBalanced(Mobile mobile) {
    return weigh(mobile).isPresent();
  }

  static Optional<Long> weigh(Mobile mobile) {
    if (!(mobile instanceof Mobile.Bar bar))
      return Optional.of((long) ((Mobile.Weight) mobile).grams());
    Optional<Long> left = weigh(bar.left());
    return left.equals(weigh(bar.right())) ? Optional.of(2 * left.orElse(0L)) : Optional.empty();
  }
}
