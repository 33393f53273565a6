package taba.definitions;

import static taba.definitions.Lists.elements;
import static taba.definitions.Lists.range;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import taba.spi.Input;
import taba.spi.Shape;

/** An exercise on one list, for which every list is as good a test as another of its length. */
abstract class OneListDefinition<S> extends Definition<S> {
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
  public Arbitrary<Input> inputs() {
    return Draw.lists(10, 12).map(this::input);
  }

  @Override
  public List<Shape> shapes() {
    return List.of(new Shape("a list", size -> input(range(1, size))));
  }
}
