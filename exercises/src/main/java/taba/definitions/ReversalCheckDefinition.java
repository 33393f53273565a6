package taba.definitions;

import static taba.definitions.InputLists.concat;
import static taba.definitions.InputLists.elements;
import static taba.definitions.InputLists.range;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import taba.api.ConsList;
import taba.spi.Input;
import taba.spi.Shape;

/**
 * The base of the exercises that decide whether the second list is the first reversed, with or
 * without repeated elements.
 */
abstract class ReversalCheckDefinition<S> extends ExerciseDefinition<S> {
  ReversalCheckDefinition(String id, String title, String section, Class<S> type, String budget) {
    super(id, title, section, type, budget);
  }

  /** The one second list for which the answer is true. */
  abstract <T> List<T> image(List<T> vs);

  final <T> boolean holds(ConsList<T> vs, ConsList<T> ws) {
    return image(vs.toList()).equals(ws.toList());
  }

  static Input input(List<Integer> vs, List<Integer> ws) {
    return Input.of(elements(vs), elements(ws));
  }

  @Override
  final List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int m = 0; m <= 4; m++) {
      List<Integer> vs = range(1, m);
      for (List<Integer> ws : ListEdit.nearMisses(image(vs))) {
        inputs.add(input(vs, ws));
      }
      inputs.add(input(concat(List.of(0), vs), image(vs)));
      inputs.add(input(range(1, m + 1), image(vs)));
      inputs.add(input(vs, image(range(0, m + 1))));
    }
    inputs.add(input(List.of(1, 1), image(List.of(1, 1))));
    inputs.add(input(List.of(1, 1, 2), image(List.of(1, 2, 2))));
    return inputs;
  }

  @Override
  final Arbitrary<Input> randomInputs() {
    return RandomChoices.upTo(copiesOfEach() == 1 ? 12 : 7).map(this::fromChoices);
  }

  private Input fromChoices(RandomChoices choices) {
    List<Integer> vs = choices.values();
    return choices.variant() % 2 == 0
        ? input(vs, choices.edited(image(vs)))
        : input(choices.edited(vs), image(vs));
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("lists that match", size -> whole(size, ListEdit.NONE)),
        new Shape(
            "lists that match but for the last element", size -> whole(size, ListEdit.CHANGE)),
        new Shape(
            "a second list that is too short",
            size -> input(first(size), image(first(size)).subList(0, size / 2))),
        new Shape(
            "a second list that is too long",
            size -> input(first(size / 2), concat(image(first(size / 2)), range(size, size / 2)))));
  }

  private Input whole(int size, ListEdit edit) {
    List<Integer> ws = image(first(size));
    return input(first(size), edit.applyTo(ws, ws.size() - 1));
  }

  /** The first list whose image has about this size. */
  private List<Integer> first(int size) {
    return range(1, size / copiesOfEach());
  }

  private int copiesOfEach() {
    return image(List.of(0)).size();
  }
}
