package taba.grader.engine.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import taba.spi.Exercise;
import taba.spi.Input;

/** The seeded inputs of an exercise. They do not depend on which other exercises are assigned. */
public final class RandomInputs {
  /** jqwik's default for how widely a generator ranges. */
  private static final int GENERATOR_SIZE = 1000;

  private RandomInputs() {}

  /** Call this, and use the results, within a jqwik session. */
  public static List<Shrinkable<Input>> of(Exercise<?> exercise, long seed, int count) {
    RandomGenerator<Input> generator = exercise.inputs().generator(GENERATOR_SIZE);
    Random random = new Random(31 * seed + exercise.id().hashCode());
    List<Shrinkable<Input>> inputs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      inputs.add(generator.next(random));
    }
    return inputs;
  }
}
