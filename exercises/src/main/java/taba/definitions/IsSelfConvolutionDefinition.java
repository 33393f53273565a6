package taba.definitions;

import static taba.definitions.Lists.concat;
import static taba.definitions.Lists.elements;
import static taba.definitions.Lists.range;
import static taba.definitions.Lists.reversed;
import static taba.definitions.Lists.zip;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;
import taba.spi.Input;
import taba.spi.Shape;

final class IsSelfConvolutionDefinition extends Definition<IsSelfConvolution> {
  IsSelfConvolutionDefinition() {
    super(
        "is-self-convolution",
        "Is a list of pairs a self-convolution?",
        "closing",
        IsSelfConvolution.class,
        "n");
  }

  @Override
  public String statement() {
    return """
        Decide whether a list of pairs is `[(x1, xn), (x2, xn-1), …, (xn, x1)]` for some list
        `[x1, …, xn]`: whether its second components are its first components in reverse order.
        """
        + COMPARE_WITH_EQUALS;
  }

  @Override
  public String hint() {
    return "Each pair must be the flipped image of the pair equally far from the other end. A return that walks the list again from the front has both in hand.";
  }

  @Override
  public IsSelfConvolution theorem() {
    return IsSelfConvolutionDefinition::isSelfConvolution;
  }

  private static <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    List<T> firsts = ps.toList().stream().map(Pair::first).toList();
    return ps.equals(zip(firsts, reversed(firsts)));
  }

  private static Input input(List<Integer> firsts, List<Integer> seconds) {
    return Input.of(zip(elements(firsts).toList(), elements(seconds).toList()));
  }

  private static Input flawed(int length, Flaw flaw) {
    return input(range(1, length), flaw.in(reversed(range(1, length)), 0));
  }

  @Override
  public List<Input> examples() {
    return List.of(flawed(3, Flaw.NONE), flawed(3, Flaw.REVERSE), flawed(1, Flaw.CHANGE));
  }

  @Override
  List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int n = 0; n <= 5; n++) {
      for (List<Integer> seconds : Flaw.around(reversed(range(1, n)))) {
        inputs.add(input(range(1, n), seconds));
      }
    }
    inputs.add(input(List.of(1, 1), List.of(1, 1)));
    return inputs;
  }

  @Override
  public Arbitrary<Input> inputs() {
    return LookAlikeInputs.before(
        concat(lookAlikes(1), lookAlikes(2)),
        Draw.any().map(draw -> input(draw.values(), draw.flawed(reversed(draw.values())))));
  }

  private static List<Input> lookAlikes(int pairs) {
    return LookAlikeInputs.atEachPosition(
        2 * pairs, all -> Input.of(zip(all.subList(0, pairs), all.subList(pairs, 2 * pairs))));
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("a self-convolution of even length", size -> flawed(size / 2 * 2, Flaw.NONE)),
        new Shape("a self-convolution of odd length", size -> flawed((size - 1) | 1, Flaw.NONE)),
        new Shape("a list whose first pair is wrong", size -> flawed(size, Flaw.CHANGE)));
  }
}
