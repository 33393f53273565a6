package taba.definitions;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import taba.derive.OnlyPrintsAs1;
import taba.spi.Element;
import taba.spi.Input;

/** Builds the inputs in which one element is an {@link OnlyPrintsAs1} and all the others are 1. */
final class LookAlikeInputs {
  private LookAlikeInputs() {}

  /** One input for each position of the look-alike among that many elements. */
  static List<Input> atEachPosition(int elements, Function<List<Object>, Input> arrange) {
    List<Input> inputs = new ArrayList<>();
    for (int position = 0; position < elements; position++) {
      List<Object> values = new ArrayList<>();
      for (int i = 0; i < elements; i++) {
        values.add(i == position ? new OnlyPrintsAs1() : new Element(1));
      }
      inputs.add(arrange.apply(values));
    }
    return inputs;
  }

  /**
   * The random inputs, preceded at every seed by these. They are not among the small inputs because
   * each of those can be typed as an argument of {@code trace}, and a look-alike cannot.
   */
  static Arbitrary<Input> before(List<Input> lookAlikes, Arbitrary<Input> random) {
    return Arbitraries.fromGeneratorWithSize(
        size -> {
          Iterator<Input> first = lookAlikes.iterator();
          RandomGenerator<Input> rest = random.generator(size);
          return source ->
              first.hasNext() ? Shrinkable.unshrinkable(first.next()) : rest.next(source);
        });
  }
}
