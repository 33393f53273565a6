package taba.grader.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.spi.Style;

/**
 * An assignment: its exercises, their points, and the settings for grading them.
 *
 * @param exerciseJars absolute paths of JARs with an instructor's own exercises
 * @param javaRelease the Java release that submissions are held to; null for that of the JDK that
 *     grades
 * @param encoding the charset of the students' sources; null to detect each file's
 */
public record Assignment(
    String title,
    List<Task> tasks,
    long seed,
    RunLimits limits,
    Feedback feedback,
    List<Path> exerciseJars,
    @Nullable Integer javaRelease,
    @Nullable String encoding)
    implements Serializable {
  public static final String DEFAULT_TITLE = "There and Back Again";
  public static final long DEFAULT_SEED = 1;
  public static final BigDecimal DEFAULT_POINTS = BigDecimal.TEN;

  /** The oldest release that can be named: the exercises' interfaces are compiled for it. */
  public static final int MIN_JAVA_RELEASE = 17;

  /**
   * One exercise as assigned.
   *
   * @param rejectedCredit the share of the points, from 0 to 1, for right answers that break a rule
   * @param style the required style, if any
   */
  public record Task(String id, BigDecimal points, BigDecimal rejectedCredit, @Nullable Style style)
      implements Serializable {}

  /** How much students see. */
  public enum Feedback {
    /** Everything. */
    FULL,
    /** Verdicts and messages, but no hints, traces, pictures or marked source. */
    MESSAGES,
    /** Verdicts, scores and the names of the rules broken. */
    VERDICTS
  }

  /** An assignment that names no encoding. */
  public Assignment(
      String title,
      List<Task> tasks,
      long seed,
      RunLimits limits,
      Feedback feedback,
      List<Path> exerciseJars,
      @Nullable Integer javaRelease) {
    this(title, tasks, seed, limits, feedback, exerciseJars, javaRelease, null);
  }

  /** The assignment in force without a file: these exercises, each at the default points. */
  public static Assignment of(List<String> ids, List<Path> exerciseJars) {
    List<Task> tasks =
        ids.stream().map(id -> new Task(id, DEFAULT_POINTS, BigDecimal.ZERO, null)).toList();
    return new Assignment(
        DEFAULT_TITLE, tasks, DEFAULT_SEED, RunLimits.DEFAULT, Feedback.FULL, exerciseJars, null);
  }

  /** The points of all its exercises together. */
  public BigDecimal maxScore() {
    return tasks.stream().map(Task::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The ids of its exercises, in order. */
  public List<String> ids() {
    return tasks.stream().map(Task::id).toList();
  }

  public Assignment withTasks(List<Task> others) {
    return new Assignment(
        title, others, seed, limits, feedback, exerciseJars, javaRelease, encoding);
  }

  public Assignment withSeed(long other) {
    return new Assignment(
        title, tasks, other, limits, feedback, exerciseJars, javaRelease, encoding);
  }

  public Assignment withExerciseJars(List<Path> others) {
    return new Assignment(title, tasks, seed, limits, feedback, others, javaRelease, encoding);
  }

  public Assignment withoutJavaRelease() {
    return new Assignment(title, tasks, seed, limits, feedback, exerciseJars, null, encoding);
  }

  /** This assignment if it names a Java release, or else a copy that names this one. */
  public Assignment withDefaultJavaRelease(int release) {
    return javaRelease != null
        ? this
        : new Assignment(title, tasks, seed, limits, feedback, exerciseJars, release, encoding);
  }
}
