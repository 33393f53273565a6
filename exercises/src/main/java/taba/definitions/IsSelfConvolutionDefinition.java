package taba.definitions;

import static taba.definitions.InputLists.elements;
import static taba.definitions.InputLists.range;
import static taba.definitions.InputLists.reversed;
import static taba.definitions.InputLists.zip;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;
import taba.spi.Input;
import taba.spi.Shape;

/** The definition of the exercise {@code is-self-convolution}. */
final class IsSelfConvolutionDefinition extends ExerciseDefinition<IsSelfConvolution> {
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
    return "Each pair must equal the pair equally far from the other end, with its components "
        + "swapped. If the returns walk the list again from the front, each return has both "
        + "pairs.";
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

  private static Input edited(int length, ListEdit edit) {
    return input(range(1, length), edit.applyTo(reversed(range(1, length)), 0));
  }

  @Override
  public List<Input> examples() {
    return List.of(
        edited(3, ListEdit.NONE), edited(3, ListEdit.REVERSE), edited(1, ListEdit.CHANGE));
  }

  @Override
  List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int n = 0; n <= 5; n++) {
      for (List<Integer> seconds : ListEdit.nearMisses(reversed(range(1, n)))) {
        inputs.add(input(range(1, n), seconds));
      }
    }
    inputs.add(input(List.of(1, 1), List.of(1, 1)));
    return inputs;
  }

  @Override
  Arbitrary<Input> randomInputs() {
    return RandomChoices.upTo(12)
        .map(choices -> input(choices.values(), choices.edited(reversed(choices.values()))));
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("a self-convolution of even length", size -> edited(size / 2 * 2, ListEdit.NONE)),
        new Shape(
            "a self-convolution of odd length", size -> edited((size - 1) | 1, ListEdit.NONE)),
        new Shape("a list whose first pair is wrong", size -> edited(size, ListEdit.CHANGE)));
  }
}
