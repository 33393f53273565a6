package taba.derive.large;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Shrinkable;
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

  /** The inputs for this seed, smallest first. None is above four times the exercise's size. */
  public static List<Shrinkable<Input>> of(Exercise<?> exercise, long seed) {
    List<InputFamily> families =
        exercise instanceof InputFamily.Source source
            ? source.families()
            : ChangedShapes.withinInferredLimits(exercise);
    long mixed = new SplittableRandom(31 * seed + exercise.id().hashCode()).nextLong();
    return new LargeInputs(families, new Random(mixed)).spread(exercise.size());
  }

  private List<Shrinkable<Input>> spread(int usual) {
    int top = Math.min(MAX_SIZE, 4 * usual);
    int from = MIN_SIZE;
    while (from < top) {
      boolean dense = from < Math.min(usual, MAX_SIZE / 4);
      int to = Math.min(top, dense ? from + Integer.highestOneBit(from) / 2 : 2 * from);
      addChanged(0, from + random.nextInt(to - from));
      if (dense) {
        addOther(from + random.nextInt(to - from));
        int family = Integer.bitCount(from) == 1 ? 0 : turn % families.size();
        add(family, from + random.nextInt(to - from), InputFamily.UNCHANGED);
      }
      // An exercise with a smaller size is quadratic, and each of its large inputs is costly.
      from = dense || top == MAX_SIZE ? to : top;
    }
    add(0, top, InputFamily.UNCHANGED);
    if (top == MAX_SIZE) {
      addChanged(0, top - 1);
      if (families.size() > 1) {
        add(1, top - 1, random.nextDouble());
      }
    }
    return List.copyOf(inputs);
  }

  private void addChanged(int family, int size) {
    place = (place + GOLDEN_STEP) % 1;
    add(family, size, place);
  }

  private void addOther(int size) {
    if (families.size() > 1) {
      add(1 + turn++ % (families.size() - 1), size, random.nextDouble());
    }
  }

  private void add(int family, int size, double where) {
    SizedInput.of(families.get(family), MIN_SHRUNK_SIZE, size, where, random.nextLong())
        .ifPresent(inputs::add);
  }
}
