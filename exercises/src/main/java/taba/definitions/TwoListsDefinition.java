package taba.definitions;

import static taba.definitions.InputLists.elements;
import static taba.definitions.InputLists.range;

import java.util.ArrayList;
import java.util.List;
import taba.spi.Input;
import taba.spi.Shape;

/**
 * The base of the exercises on two unrelated lists, for which only the two lengths decide what
 * happens.
 */
abstract class TwoListsDefinition<S> extends ExerciseDefinition<S> {
  TwoListsDefinition(String id, String title, String section, Class<S> type, String budget) {
    super(id, title, section, type, budget);
  }

  Input input(List<Integer> vs, List<Integer> ws) {
    return Input.of(elements(vs), elements(ws));
  }

  /** [1, 2, …] and [10, 20, …]. */
  final Input ofLengths(int m, int n) {
    return input(range(1, m), range(1, n).stream().map(i -> 10 * i).toList());
  }

  @Override
  List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int m = 0; m <= 4; m++) {
      for (int n = 0; n <= 4; n++) {
        inputs.add(ofLengths(m, n));
      }
    }
    inputs.add(input(List.of(1, 1, 2), List.of(1, 2, 2)));
    return inputs;
  }

  @Override
  public final List<Shape> shapes() {
    return List.of(
        new Shape("lists of equal length", size -> large(size, size)),
        new Shape("a longer first list", size -> large(size, size / 2)),
        new Shape("a longer second list", size -> large(size / 2, size)));
  }

  private Input distinct(int m, int n) {
    return input(range(1, m), range(m + 1, n));
  }

  /** The input of these lengths on which cost is measured. */
  Input large(int m, int n) {
    return distinct(m, n);
  }
}
