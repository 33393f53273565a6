package taba.grader.model;

import java.io.Serializable;

/**
 * The limits on a run of student code. Steps and depth are counted for each call of the solution.
 *
 * @param steps method entries and loop iterations
 * @param depth nested method calls
 * @param memoryMegabytes the heap of a worker JVM
 * @param seconds processor time for one class on one exercise: the backstop for what cannot be
 *     counted
 * @param trials random inputs for each exercise
 */
public record RunLimits(int steps, int depth, int memoryMegabytes, int seconds, int trials)
    implements Serializable {
  public static final RunLimits DEFAULT = new RunLimits(2_000_000, 10_000, 256, 10, 200);

  private static final int MAX_RESERVED_SECONDS = 3;

  /** The processor time that each exercise is sure of, for each round of trials. */
  public int reservedSeconds() {
    return Math.min(seconds, MAX_RESERVED_SECONDS);
  }

  /** The processor time that a submission's exercises share, beyond their reserves. */
  public int sharedSeconds() {
    return 2 * seconds;
  }

  /** What one call may make in strings, arrays and copies, whether or not it keeps them. */
  public int megabytesInACall() {
    return memoryMegabytes / 4;
  }

  /** The limits for an input that is this many times as large. The heap stays as it is. */
  public RunLimits times(int factor) {
    int moreSteps = (int) Math.min(Integer.MAX_VALUE, (long) factor * steps);
    return new RunLimits(
        moreSteps, Math.min(MAX_DEPTH, factor * depth), memoryMegabytes, seconds, trials);
  }

  /** The greatest depth that a worker's stack is sure to hold. */
  public static final int MAX_DEPTH = 100_000;
}
