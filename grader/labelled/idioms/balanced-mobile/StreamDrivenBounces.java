// expect: accepted
// A stream drives a trampoline of continuation-passing steps, calls and returns alike, one call a node; the record of the bounces is only printed.
import java.util.function.IntFunction;
import java.util.stream.Stream;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;

public class StreamDrivenBounces implements BalancedMobile {
  private interface Step {
    Step next();
  }

  private enum Verdict implements Step {
    BALANCED,
    TILTED;

    @Override
    public Step next() {
      return this;
    }
  }

  private record Call(Mobile mobile, IntFunction<Step> k) implements Step {
    @Override
    public Step next() {
      if (mobile instanceof Mobile.Bar bar) {
        return new Call(
            bar.left(),
            l -> new Call(bar.right(), r -> l == r ? new Return(l + r, k) : Verdict.TILTED));
      }
      return new Return(((Mobile.Weight) mobile).grams(), k);
    }
  }

  private record Return(int weight, IntFunction<Step> k) implements Step {
    @Override
    public Step next() {
      return k.apply(weight);
    }
  }

  @Override
  public boolean isBalanced(Mobile mobile) {
    StringBuilder bounces = new StringBuilder();
    Step last =
        Stream.<Step>iterate(new Call(mobile, total -> Verdict.BALANCED), Step::next)
            .peek(step -> bounces.append(step instanceof Call ? '\\' : '/'))
            .dropWhile(step -> !(step instanceof Verdict))
            .findFirst()
            .orElseThrow();
    System.out.println(bounces.length() + " bounces: " + bounces);
    return last == Verdict.BALANCED;
  }
}
