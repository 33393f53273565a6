package taba.derive.large;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import taba.schema.Schema;
import taba.spi.Exercise;
import taba.spi.Input;

/**
 * Inputs at sizes spread from 16 to 1,024, most with one change at a seeded place. They catch a
 * program that is right only on short inputs, at some sizes or near the ends. Every student runs
 * them all, so they thin out as they grow.
 */
public final class LargeInputs {
  private static final int MIN_SIZE = 16;
  private static final int MAX_SIZE = 1024;

  /** The smallest size that every shape has. */
  private static final int MIN_SHRUNK_SIZE = 4;

  /** Steps of this fraction leave no long stretch of an input untried, wherever they start. */
  private static final double GOLDEN_STEP = 0.6180339887;

  private final List<InputFamily> families;
  private final Random random;
  private final List<Shrinkable<Input>> inputs = new ArrayList<>();
  private double place;
  private int turn;

  private LargeInputs(List<InputFamily> families, Random random) {
    this.families = families;
    this.random = random;
    this.place = random.nextDouble();
    this.turn = random.nextInt(families.size());
  }

  /** The inputs for this seed, smallest first, with unchanged ones among them. */
  public static List<Shrinkable<Input>> of(Exercise<?> exercise, long seed) {
    return of(exercise, seed, input -> true);
  }

  /**
   * The same, without the unchanged ones if no change makes the answer a refusal.
   *
   * @param refused whether the right answer to an input is false or an empty Optional
   */
  public static List<Shrinkable<Input>> of(
      Exercise<?> exercise, long seed, Predicate<Input> refused) {
    List<InputFamily> families =
        exercise instanceof InputFamily.Source source
            ? source.families()
            : ChangedShapes.withinInferredLimits(exercise);
    long mixed = new SplittableRandom(31 * seed + exercise.id().hashCode()).nextLong();
    // An exercise with a smaller size is often quadratic, and its large inputs are costly.
    int top = exercise.size() >= MAX_SIZE / 4 ? MAX_SIZE : 2 * exercise.size();
    return new LargeInputs(families, new Random(mixed)).spread(top, refused);
  }

  /** Two ranges of sizes to each doubling up to 256, then one up to 512, and then the top. */
  private List<Shrinkable<Input>> spread(int top, Predicate<Input> refused) {
    // Where a change brings a refusal, only unchanged inputs show the other answer.
    boolean unchangedToo = false;
    for (int from = MIN_SIZE, to;
        from < Math.min(MAX_SIZE / 4, Math.max(top / 2, MIN_SIZE + 1));
        from = to) {
      to = from + Integer.highestOneBit(from) / 2;
      place = (place + GOLDEN_STEP) % 1;
      add(0, between(from, to), place);
      unchangedToo |=
          from < 4 * MIN_SIZE
              && !inputs.isEmpty()
              && refused.test(inputs.get(inputs.size() - 1).value());
      int other = 1 + turn++ % Math.max(1, families.size() - 1);
      add(other, between(from, to), random.nextDouble());
      if (unchangedToo && from < MAX_SIZE / 8) {
        add(Integer.bitCount(from) == 1 ? other : 0, between(from, to), InputFamily.UNCHANGED);
      }
    }
    if (top == MAX_SIZE) {
      add(0, between(MAX_SIZE / 4, MAX_SIZE / 2), (place + GOLDEN_STEP) % 1);
    }
    // A program that compares only so many elements starts from an end or from the middle. One of
    // these two changes is far from the middle, and the other from both ends as well.
    boolean front = random.nextBoolean();
    if (unchangedToo && top == MAX_SIZE) {
      add(0, between(MAX_SIZE * 3 / 4, MAX_SIZE), (front ? 0.9 : 0) + 0.1 * random.nextDouble());
    }
    if (unchangedToo) {
      add(0, top - 1, InputFamily.UNCHANGED);
    }
    add(0, top, (front ? 0.3 : 0.6) + 0.1 * random.nextDouble());
    if (inputs.stream()
        .limit(1)
        .flatMap(input -> input.value().arguments().stream())
        .anyMatch(LargeInputs::isTree)) {
      add(1, top, random.nextDouble());
    }
    return List.copyOf(inputs);
  }

  private static boolean isTree(@Nullable Object argument) {
    return Schema.ofValue(argument).filter(schema -> schema.form() == Schema.Form.TREE).isPresent();
  }

  private int between(int from, int to) {
    return from + random.nextInt(to - from);
  }

  private void add(int family, int size, double where) {
    if (family < families.size()) {
      SizedInput.of(families.get(family), MIN_SHRUNK_SIZE, size, where, random.nextLong())
          .ifPresent(inputs::add);
    }
  }
}
