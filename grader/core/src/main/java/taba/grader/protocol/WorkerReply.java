package taba.grader.protocol;

import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Problem;
import taba.grader.model.Trace;

/** A message from a worker about the request that it is working on. */
public sealed interface WorkerReply extends Serializable {
  /** The name of any task that runs no student code. */
  String OWN_WORK = "";

  /** The exercise of a task that evaluates no solution. */
  String NO_EXERCISE = "";

  /** A task starts, which may take this much processor time. */
  record Started(String name, String exercise, int seconds) implements WorkerReply {}

  /**
   * A submission's class files, and the sources that did not compile.
   *
   * @param classes by internal name: those handed in and those compiled, less any copy of the API
   */
  record Compiled(SortedMap<String, byte[]> classes, List<CompileFailure> failures)
      implements WorkerReply {}

  /**
   * A source that was needed and did not compile.
   *
   * @param interfaces internal names of the exercise interfaces that it sets out to implement
   * @param problem the root error, which may lie in a file that this one needs
   */
  record CompileFailure(List<String> interfaces, Problem problem) implements Serializable {}

  /** The result of one class, where several attempt an exercise. */
  record Evaluated(String task, ExerciseResult result) implements WorkerReply {}

  /** The result of the next exercise. */
  record Graded(ExerciseResult result) implements WorkerReply {}

  /** The trace that was asked for. */
  record Traced(Trace trace) implements WorkerReply {}

  /** The counts of calls that were asked for. */
  record Counted(List<CallCount> counts) implements WorkerReply {}

  /** The result of a dry run: how the solution fails, or null. */
  record Tried(@Nullable String failure) implements WorkerReply {}

  /** The review that was asked for. */
  record Reviewed(ExerciseReview review) implements WorkerReply {}

  /** The text of the recorded results that were asked for. */
  record Recorded(String text) implements WorkerReply {}

  /** The request holds a mistake of the user's, such as a mistyped input. */
  record Refused(String message) implements WorkerReply {}

  /** The grader has failed. */
  record Failed(String message) implements WorkerReply {}
}
