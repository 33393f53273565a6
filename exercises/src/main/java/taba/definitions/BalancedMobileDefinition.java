package taba.definitions;

import static taba.definitions.Mobiles.bar;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import taba.api.Mobile;
import taba.exercises.BalancedMobile;
import taba.spi.Input;
import taba.spi.Shape;
import taba.spi.Style;

final class BalancedMobileDefinition extends Definition<BalancedMobile> {
  BalancedMobileDefinition() {
    super("balanced-mobile", "Is a mobile balanced?", "App. E", BalancedMobile.class, "n");
  }

  @Override
  public String statement() {
    return """
        A mobile is a weight, or a weightless bar with a mobile at each end, written `<left, right>`.
        Decide whether it is balanced: whether the two sides of *every* bar weigh the same. A weight
        may be 0 but is never negative, and the total fits in an `int`. Visit each of the `n` nodes,
        bars and weights, at most once.
        """;
  }

  @Override
  public String hint() {
    return "Weighing a side and checking its balance can be one visit. What must that visit hand back, and how does it say that there is no need to go on?";
  }

  @Override
  public BalancedMobile theorem() {
    return BalancedMobileDefinition::isBalanced;
  }

  private static boolean isBalanced(Mobile mobile) {
    return !(mobile instanceof Mobile.Bar bar)
        || (weight(bar.left()) == weight(bar.right())
            && isBalanced(bar.left())
            && isBalanced(bar.right()));
  }

  private static long weight(Mobile mobile) {
    return mobile instanceof Mobile.Bar bar
        ? weight(bar.left()) + weight(bar.right())
        : ((Mobile.Weight) mobile).grams();
  }

  @Override
  public List<Input> examples() {
    return List.of(
        Input.of(bar(4, bar(2, 2))), Input.of(bar(5, bar(2, 3))), Input.of(new Mobile.Weight(7)));
  }

  @Override
  List<Input> smallCases() {
    List<Mobile> mobiles = new ArrayList<>(List.of(new Mobile.Weight(0), new Mobile.Weight(1)));
    for (int left = 0; left <= 2; left++) {
      for (int right = 0; right <= 2; right++) {
        mobiles.add(bar(left, right));
        mobiles.add(bar(bar(left, right), left + right));
        mobiles.add(bar(left + right, bar(left, right)));
        mobiles.add(bar(bar(left, left), right));
        mobiles.add(bar(left, bar(right, right)));
        mobiles.add(bar(bar(left, right), bar(right, left)));
      }
    }
    mobiles.add(bar(1000, 1000));
    // A float cannot tell these apart.
    mobiles.add(bar(1 << 24, (1 << 24) + 1));
    mobiles.add(bar(bar(1, 1), bar(2, 2)));
    return mobiles.stream().map(Input::of).toList();
  }

  @Override
  public Arbitrary<Input> inputs() {
    return Draw.upTo(7).map(draw -> Input.of(Mobiles.drawn(draw)));
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("a bushy balanced mobile", size -> Input.of(Mobiles.bushy(size / 2, 0))),
        new Shape(
            "a mobile that is deep on the left", size -> Input.of(Mobiles.comb(size / 2, true))),
        new Shape(
            "a mobile that is deep on the right", size -> Input.of(Mobiles.comb(size / 2, false))),
        new Shape(
            "a mobile whose last weight is too heavy",
            size -> Input.of(Mobiles.bushy(size / 2, 1))));
  }

  /** There is no list to fold, and tail calls alone would need a stack of the bars above. */
  @Override
  public Set<Style> styles() {
    return EnumSet.of(Style.DIRECT, Style.CONTINUATIONS);
  }
}
