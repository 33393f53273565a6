package taba.definitions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import taba.derive.OnlyPrintsAs1;
import taba.derive.large.HeldValues;
import taba.derive.large.InputFamily;
import taba.spi.Element;
import taba.spi.Input;
import taba.spi.Shape;

/** Builds the inputs in which one element is an {@link OnlyPrintsAs1} and all the others are 1. */
final class LookAlikeInputs {
  private static final int MAX_SHORT = 6;

  private LookAlikeInputs() {}

  /** Lists as long as the input's. A negative position gives no look-alike. */
  private static Input like(Input input, int position) {
    return like(input, position, new OnlyPrintsAs1());
  }

  private static Input like(Input input, int position, Object odd) {
    Iterator<Object> elements =
        IntStream.iterate(0, i -> i + 1)
            .<Object>mapToObj(i -> i == position ? odd : new Element(1))
            .iterator();
    return new Input(
        input.arguments().stream().map(list -> HeldValues.replaced(list, elements)).toList());
  }

  /** Long ones, in the lengths of a shape. */
  static InputFamily family(Shape shape) {
    return (size, place, seed) -> {
      Input input = shape.ofSize().apply(size);
      int position = (int) (place * HeldValues.of(input.arguments()).size());
      return Optional.of(new WithLookAlike(input, position));
    };
  }

  /** It shrinks to a 2 in place of the look-alike. If that fails too, printing is not the cause. */
  private record WithLookAlike(Input lengths, int position) implements Shrinkable<Input> {
    @Override
    public Input value() {
      return like(lengths, position);
    }

    @Override
    public Stream<Shrinkable<Input>> shrink() {
      return Stream.of(Shrinkable.unshrinkable(like(lengths, position, new Element(2))));
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(1);
    }
  }

  /**
   * The random inputs, preceded at every seed by the short ones in which the look-alike changes the
   * answer. They are not among the small inputs because each of those can be typed as an argument
   * of {@code trace}, and a look-alike cannot.
   */
  static Arbitrary<Input> before(
      Arbitrary<Input> random, List<Input> small, Function<Input, Object> answer) {
    List<Input> lookAlikes = new ArrayList<>();
    Set<List<Integer>> lengths = new HashSet<>();
    for (Input input : small) {
      int elements = lengths.add(input.sizes()) ? HeldValues.of(input.arguments()).size() : 0;
      for (int position = 0; position < elements && elements <= MAX_SHORT; position++) {
        if (!answer.apply(like(input, position)).equals(answer.apply(like(input, -1)))) {
          lookAlikes.add(like(input, position));
        }
      }
    }
    return Arbitraries.fromGeneratorWithSize(
        size -> {
          Iterator<Input> first = lookAlikes.iterator();
          RandomGenerator<Input> rest = random.generator(size);
          return source ->
              first.hasNext() ? Shrinkable.unshrinkable(first.next()) : rest.next(source);
        });
  }
}
