package taba.grader.engine.probe;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What student code calls in place of a few library methods: those that would differ from one run
 * to the next or outlast it, and those whose work the probes could not see. Each has the original's
 * name and takes its receiver first.
 */
public final class JdkSubstitutes {
  /** The seed of every source of chance. */
  public static final long SEED = 1;

  private static final Random random = new Random(SEED);
  private static boolean chanceUsed;
  private static long clock;
  private static boolean foldsSwapped;

  private JdkSubstitutes() {}

  static void reset() {
    if (chanceUsed) {
      random.setSeed(SEED);
      chanceUsed = false;
    }
    clock = 0;
  }

  /** While this is set, foldLeft folds from the right: the article's test for an accumulator. */
  public static void swapFolds(boolean swapped) {
    foldsSwapped = swapped;
  }

  public static boolean areFoldsSwapped() {
    return foldsSwapped;
  }

  /** Makes a function for foldRight of one for foldLeft. */
  public static <T, R> BiFunction<T, R, R> flipped(BiFunction<R, T, R> consCase) {
    return (element, result) -> consCase.apply(result, element);
  }

  /** Whether a value matches a constant among the cases of a pattern switch. */
  public static boolean isCase(Object value, int label) {
    return (value instanceof Number number && number.intValue() == label)
        || (value instanceof Character character && character == label);
  }

  public static boolean isCase(Object value, String label) {
    return label.equals(value);
  }

  /** Whether a value is the enum constant of this name. */
  public static boolean isConstant(Object value, String name) {
    return value instanceof Enum<?> constant && constant.name().equals(name);
  }

  public static long nanoTime() {
    return ++clock * 1_000_000;
  }

  public static long currentTimeMillis() {
    return ++clock;
  }

  public static <T> CompletableFuture<T> completedFuture(T value) {
    Probe.suspectStack();
    return CompletableFuture.completedFuture(value);
  }

  public static <T> CompletableFuture<T> failedFuture(Throwable thrown) {
    Probe.suspectStack();
    return CompletableFuture.failedFuture(thrown);
  }

  /** The random numbers of this run. */
  static Random source() {
    chanceUsed = true;
    return random;
  }

  /** Scala's lists call this for the sake of other threads, through a method handle. */
  public static void releaseFence() {}

  public static double random() {
    return source().nextDouble();
  }

  public static void shuffle(List<?> list) {
    Collections.shuffle(list, source());
  }

  public static UUID randomUUID() {
    return new UUID(source().nextLong(), source().nextLong());
  }

  /** Interns a copy, so that the result does not tell what earlier submissions interned. */
  public static String intern(String text) {
    return new String(text.toCharArray()).intern();
  }

  public static void arraycopy(Object from, int start, Object to, int at, int count) {
    System.arraycopy(from, start, to, at, count);
    if (Probe.recorder != null) {
      Probe.recorder.allocations().stored(to, at, count);
    }
  }

  /**
   * The same stream, whose elements from here on count as kept: a stage is going to buffer them.
   */
  public static BaseStream<?, ?> buffered(BaseStream<?, ?> stream) {
    Runnable kept =
        () -> {
          if (Probe.recorder != null) {
            Probe.recorder.allocations().buffered(stream);
          }
        };
    if (stream instanceof IntStream ints) {
      return ints.peek(element -> kept.run());
    } else if (stream instanceof LongStream longs) {
      return longs.peek(element -> kept.run());
    } else if (stream instanceof DoubleStream doubles) {
      return doubles.peek(element -> kept.run());
    }
    return ((Stream<?>) stream).peek(element -> kept.run());
  }
}
