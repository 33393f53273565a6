// expect: accepted
// A sealed result mixes a record with an enum constant, matched by its qualified name.
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class QualifiedEnumCase implements BalancedMobile {
  sealed interface Outcome {}

  enum Failure implements Outcome {
    TILTED
  }

  record Level(long grams) implements Outcome {}

  @Override
  public boolean isBalanced(Mobile mobile) {
    return weigh(mobile) instanceof Level;
  }

  static Outcome weigh(Mobile mobile) {
    return switch (mobile) {
      case Mobile.Weight(int grams) -> new Level(grams);
      case Mobile.Bar(var left, var right) ->
          switch (weigh(left)) {
            case Failure.TILTED -> Failure.TILTED;
            case Level(long l) when weigh(right) instanceof Level(long r) && l == r ->
                new Level(l + r);
            case Level other -> Failure.TILTED;
          };
    };
  }
}
