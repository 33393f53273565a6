package taba.definitions;

import static taba.definitions.InputLists.elements;
import static taba.definitions.InputLists.range;

import java.util.ArrayList;
import java.util.List;
import taba.spi.Input;
import taba.spi.Shape;

/** The base of the exercises on one list, for which only the list's length decides what happens. */
abstract class OneListDefinition<S> extends ExerciseDefinition<S> {
  OneListDefinition(String id, String title, String section, Class<S> type) {
    super(id, title, section, type, "n");
  }

  Input input(List<Integer> values) {
    return Input.of(elements(values));
  }

  @Override
  public List<Input> examples() {
    return List.of(input(range(1, 3)), input(range(1, 4)), input(List.of()));
  }

  @Override
  List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int n = 0; n <= 8; n++) {
      inputs.add(input(range(1, n)));
    }
    inputs.add(input(List.of(1, 1)));
    inputs.add(input(List.of(1, 2, 1)));
    inputs.add(input(List.of(1, 1, 2)));
    inputs.add(input(List.of(1, 2, 2, 3)));
    return inputs;
  }

  @Override
  public List<Shape> shapes() {
    return List.of(new Shape("a list", size -> input(range(1, size))));
  }
}
