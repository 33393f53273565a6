// expect: accepted
// One visitor object weighs each node once, in BigIntegers so that nothing overflows.
import java.math.BigInteger;
import java.util.Optional;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class VisitorWithBigIntegers implements BalancedMobile {
  interface Visitor<R> {
    R weight(int grams);

    R bar(Mobile left, Mobile right);

    default R visit(Mobile mobile) {
      return mobile instanceof Mobile.Bar bar
          ? bar(bar.left(), bar.right())
          : weight(((Mobile.Weight) mobile).grams());
    }
  }

  @Override
  public boolean isBalanced(Mobile mobile) {
    return new Visitor<Optional<BigInteger>>() {
      @Override
      public Optional<BigInteger> weight(int grams) {
        return Optional.of(BigInteger.valueOf(grams));
      }

      @Override
      public Optional<BigInteger> bar(Mobile left, Mobile right) {
        return visit(left).flatMap(l -> visit(right).filter(l::equals).map(l::add));
      }
    }.visit(mobile).isPresent();
  }
}
