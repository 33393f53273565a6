package taba.definitions;

import static java.util.Collections.nCopies;
import static taba.definitions.InputLists.reversed;

import java.util.List;
import taba.exercises.AreReverses;
import taba.spi.Input;
import taba.spi.Shape;

/** The definition of the exercise {@code are-reverses}. */
final class AreReversesDefinition extends ReversalCheckDefinition<AreReverses> {
  AreReversesDefinition() {
    super(
        "are-reverses",
        "Are two lists each other's reverse?",
        "§3",
        AreReverses.class,
        "max(m, n)");
  }

  @Override
  public String statement() {
    return """
        Decide whether `ws` is the reverse of `vs`, without reversing either. The lists may differ in
        length, and then the answer is `false`.
        """
        + COMPARE_WITH_EQUALS;
  }

  @Override
  public String hint() {
    return "Recurse down the first list. The calls then return in reverse order, so you need not "
        + "build its reverse: let each return compare its element with the next one of the "
        + "second list.";
  }

  @Override
  public AreReverses theorem() {
    return this::holds;
  }

  @Override
  <T> List<T> image(List<T> vs) {
    return reversed(vs);
  }

  /** Only on equal lists does comparing them outright walk to the end. */
  @Override
  public List<Shape> shapes() {
    Shape alike =
        new Shape(
            "lists whose elements are all equal",
            size -> input(nCopies(size, 1), nCopies(size, 1)));
    return InputLists.concat(super.shapes(), List.of(alike));
  }

  @Override
  public List<Input> examples() {
    return List.of(
        input(List.of(1, 2, 3), List.of(3, 2, 1)),
        input(List.of(1, 2, 3, 4), List.of(4, 0, 2, 1)),
        input(List.of(1, 2), List.of(2, 1, 0)));
  }
}
