package taba.definitions;

import static taba.definitions.Lists.concat;
import static taba.definitions.Lists.elements;
import static taba.definitions.Lists.range;
import static taba.definitions.Lists.splitAt;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import taba.api.ConsList;
import taba.spi.Input;
import taba.spi.Shape;

/** An exercise that decides whether the second list is a certain mirror image of the first. */
abstract class MirrorDefinition<S> extends Definition<S> {
  MirrorDefinition(String id, String title, String section, Class<S> type, String budget) {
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
      for (List<Integer> ws : Flaw.around(image(vs))) {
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
  public final Arbitrary<Input> inputs() {
    return LookAlikeInputs.before(
        concat(lookAlikes(1), lookAlikes(2)), Draw.upTo(stretch() == 1 ? 12 : 7).map(this::drawn));
  }

  private List<Input> lookAlikes(int firstLength) {
    return LookAlikeInputs.atEachPosition(
        firstLength + firstLength * stretch(), all -> splitAt(firstLength, all));
  }

  private Input drawn(Draw draw) {
    List<Integer> vs = draw.values();
    return draw.variant() % 2 == 0
        ? input(vs, draw.flawed(image(vs)))
        : input(draw.flawed(vs), image(vs));
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("lists that match", size -> whole(size, Flaw.NONE)),
        new Shape("lists that match but for the last element", size -> whole(size, Flaw.CHANGE)),
        new Shape(
            "a second list that is too short",
            size -> input(first(size), image(first(size)).subList(0, size / 2))),
        new Shape(
            "a second list that is too long",
            size -> input(first(size / 2), concat(image(first(size / 2)), range(size, size / 2)))));
  }

  private Input whole(int size, Flaw flaw) {
    List<Integer> ws = image(first(size));
    return input(first(size), flaw.in(ws, ws.size() - 1));
  }

  /** The first list whose image has about this size. */
  private List<Integer> first(int size) {
    return range(1, size / stretch());
  }

  private int stretch() {
    return image(List.of(0)).size();
  }
}
