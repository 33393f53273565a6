package taba.definitions;

import static taba.definitions.InputLists.elements;
import static taba.definitions.InputLists.range;
import static taba.definitions.InputLists.reversed;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.Input;
import taba.spi.Shape;
import taba.spi.Style;

/** The definition of the exercise {@code index-from-right}. */
final class IndexFromRightDefinition extends ExerciseDefinition<IndexFromRight> {
  IndexFromRightDefinition() {
    super("index-from-right", "Index a list from the right", "§6.1", IndexFromRight.class, "n");
  }

  @Override
  public String statement() {
    return """
        Return the element that has exactly `index` elements after it: index 0 is the last element,
        index 1 the one before. The index is never negative. If the list is too short, return
        `Optional.empty()`. Do not compute the length first.
        """;
  }

  @Override
  public String hint() {
    return "The recursive calls return from right to left, so the returns can count the index "
        + "down. Or walk with two references into the list, a fixed distance apart.";
  }

  @Override
  public IndexFromRight theorem() {
    return IndexFromRightDefinition::index;
  }

  private static <T> Optional<T> index(ConsList<T> vs, int index) {
    List<T> backwards = reversed(vs.toList());
    return index >= 0 && index < backwards.size()
        ? Optional.of(backwards.get(index))
        : Optional.empty();
  }

  private static Input input(int length, int index) {
    return Input.of(elements(range(1, length)), index);
  }

  @Override
  public List<Input> examples() {
    return List.of(input(4, 1), input(4, 0), input(4, 4));
  }

  @Override
  List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int n = 0; n <= 5; n++) {
      for (int index = 0; index <= n + 2; index++) {
        inputs.add(input(n, index));
      }
    }
    return inputs;
  }

  @Override
  public boolean admits(Input input) {
    return input.arguments().get(1) instanceof Integer index && index >= 0;
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("the index of the middle element", size -> input(size, size / 2)),
        new Shape("index 0", size -> input(size, 0)),
        new Shape("the index of the first element", size -> input(size, size - 1)),
        new Shape("an index that is too large", size -> input(size, size + 1)));
  }

  /** Two cursors a fixed distance apart need no way back. */
  @Override
  public Set<Style> styles() {
    return EnumSet.allOf(Style.class);
  }
}
