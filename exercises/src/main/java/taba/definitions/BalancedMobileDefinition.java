package taba.definitions;

import static taba.definitions.MobileBuilder.bar;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import taba.api.Mobile;
import taba.derive.large.InputFamily;
import taba.exercises.BalancedMobile;
import taba.spi.Input;
import taba.spi.Shape;
import taba.spi.Style;

/** The definition of the exercise {@code balanced-mobile}. */
final class BalancedMobileDefinition extends ExerciseDefinition<BalancedMobile> {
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
    return "One visit can both weigh a side and check its balance. Decide what that visit should "
        + "return, and how it can report that the side is unbalanced.";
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
    // Nor can a short or a byte tell these.
    mobiles.add(bar(0, 1 << 16));
    mobiles.add(bar(bar(1, 1), bar(2, 2)));
    return mobiles.stream().map(Input::of).toList();
  }

  @Override
  Arbitrary<Input> randomInputs() {
    return RandomChoices.upTo(7).map(choices -> Input.of(MobileBuilder.fromChoices(choices)));
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("a bushy balanced mobile", size -> Input.of(MobileBuilder.bushy(size / 2, 0))),
        new Shape(
            "a mobile that is deep on the left",
            size -> Input.of(MobileBuilder.comb(size / 2, true))),
        new Shape(
            "a mobile that is deep on the right",
            size -> Input.of(MobileBuilder.comb(size / 2, false))),
        new Shape(
            "a mobile whose last weight is too heavy",
            size -> Input.of(MobileBuilder.bushy(size / 2, 1))));
  }

  /** Changing one weight unbalances every bar above it, so the top bar would give it away. */
  @Override
  public List<InputFamily> families() {
    List<InputFamily> families = super.families();
    families.add(families.get(0));
    families.set(
        0,
        (size, place, seed) ->
            Optional.of(
                Shrinkable.unshrinkable(
                    Input.of(MobileBuilder.deep(size / 2, place, new Random(seed))))));
    return families;
  }

  /** There is no list to fold, and tail calls alone would need a stack of the bars above. */
  @Override
  public Set<Style> styles() {
    return EnumSet.of(Style.DIRECT, Style.CONTINUATIONS);
  }
}
