package taba.grader.engine.mutation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import taba.derive.DerivedExercise;
import taba.derive.DerivedInputs;
import taba.derive.InvalidExerciseException;
import taba.derive.large.LargeInputs;
import taba.grader.engine.trials.RandomInputs;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.spi.Exercise;
import taba.spi.Input;

/**
 * Inputs beyond an exercise's trials: those of other seeds, those that hold a constant of the
 * solution's or have it as their size, and for an exercise with a generator of its own, those that
 * follow from its parameter types. They come in rounds, so that a short search meets every kind.
 */
public final class WiderInputs {
  private static final int ROUNDS = 12;
  private static final int ROUNDS_BETWEEN_LARGE_INPUTS = 4;
  private static final int DRAWS_IN_A_ROUND = 150;
  private static final int MIN_SHAPE_SIZE = 4;
  private static final int MAX_DERIVED_SIZE = 4_096;

  /** What is known of whether an input keeps to the exercise's precondition. */
  enum Validity {
    /** It is among the random inputs of some seed. */
    GENERATED,
    /** An exercise file states all its preconditions, and admits it. */
    ADMITTED,
    /** An exercise of a JAR admits it, but may have a precondition that it states only in words. */
    PRESUMED
  }

  record FurtherInput(Shrinkable<Input> input, Validity validity) {}

  private final Exercise<?> exercise;
  private final ConstantPlanter constants;
  private final Random random;
  private final List<Input> small;
  private final int maxSize;
  private final Validity admitted;
  private @Nullable DerivedInputs byTypes;

  public WiderInputs(TestInputs inputs, Collection<byte[]> solution, long seed) {
    this.exercise = inputs.exercise();
    this.random = new Random(seed);
    this.constants = new ConstantPlanter(solution, random);
    this.small =
        Stream.concat(inputs.small().stream(), inputs.examples().stream())
            .map(Trial::input)
            .toList();
    boolean derived = exercise instanceof DerivedExercise<?>;
    this.maxSize = derived ? MAX_DERIVED_SIZE : 4 * exercise.size();
    this.admitted = derived ? Validity.ADMITTED : Validity.PRESUMED;
    this.byTypes = derived ? null : new DerivedInputs(inputs.method(), exercise::admits);
  }

  /** Call this, and use the result, within a jqwik session. */
  Iterator<FurtherInput> iterator() {
    return IntStream.range(0, ROUNDS).boxed().flatMap(number -> round(number).stream()).iterator();
  }

  private List<FurtherInput> round(int number) {
    List<FurtherInput> round = new ArrayList<>();
    if (number == 0) {
      add(smallByTypes().stream().map(Shrinkable::unshrinkable), admitted, round);
    }
    if (byTypes != null) {
      add(byTypes.random().generator(1).stream(random).limit(DRAWS_IN_A_ROUND), admitted, round);
    }
    add(
        Stream.generate(this::smallInput)
            .limit(DRAWS_IN_A_ROUND)
            .flatMap(input -> constants.plantedIn(input).stream())
            .map(Shrinkable::unshrinkable),
        admitted,
        round);
    add(
        RandomInputs.of(exercise, random.nextLong(), DRAWS_IN_A_ROUND).stream(),
        Validity.GENERATED,
        round);
    if (number == 0) {
      add(ofConstantSizes().map(Shrinkable::unshrinkable), admitted, round);
    } else if (number % ROUNDS_BETWEEN_LARGE_INPUTS == 1) {
      add(LargeInputs.of(exercise, random.nextLong()).stream(), admitted, round);
    }
    return round;
  }

  /** The size is looked at first, since a precondition may take a step for each element. */
  private void add(Stream<Shrinkable<Input>> made, Validity validity, List<FurtherInput> round) {
    made.filter(input -> validity == Validity.GENERATED || isAdmitted(input.value()))
        .forEach(input -> round.add(new FurtherInput(input, validity)));
  }

  private boolean isAdmitted(Input input) {
    return exercise.sizes(input).stream().allMatch(size -> size <= maxSize)
        && exercise.admits(input);
  }

  private List<Input> smallByTypes() {
    try {
      return byTypes == null ? List.of() : byTypes.small();
    } catch (InvalidExerciseException noneCanBeMade) {
      byTypes = null;
      return List.of();
    }
  }

  /** The smaller ones are likelier, because an input with a constant in it does not shrink. */
  private Input smallInput() {
    return small.get(random.nextInt(1 + random.nextInt(small.size())));
  }

  private Stream<Input> ofConstantSizes() {
    return constants.numbers().stream()
        .filter(size -> size >= MIN_SHAPE_SIZE && size <= maxSize)
        .map(
            size ->
                exercise
                    .shapes()
                    .get(random.nextInt(exercise.shapes().size()))
                    .ofSize()
                    .apply(size.intValue()));
  }
}
