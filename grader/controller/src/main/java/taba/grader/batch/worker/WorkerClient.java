package taba.grader.batch.worker;

import java.util.List;
import java.util.Optional;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Trace;
import taba.grader.protocol.ExerciseReview;
import taba.spi.Formula;

/**
 * The controller's handle on a worker, which runs student code under one assignment. It serves one
 * thread at a time. Each method throws {@link taba.grader.model.GraderFault} if the grader still
 * fails after retrying.
 */
public interface WorkerClient extends AutoCloseable {
  /** One result for each of the assignment's tasks, in their order. */
  List<ExerciseResult> grade(SubmissionCode code);

  /** The same results, in which each trace has its steps if this worker can record them. */
  default List<ExerciseResult> gradeWithSteps(SubmissionCode code) {
    return grade(code);
  }

  /**
   * Traces the best solution to an exercise. A mistyped input, or no solution that can run, is a
   * {@link taba.grader.model.UsageException}.
   *
   * @param input the arguments as typed; none for the exercise's own example or the counterexample
   */
  Trace trace(SubmissionCode code, String exercise, List<String> input);

  /** Exact calls on the exercise's examples, then its small inputs, then its shapes. */
  List<CallCount> countCalls(SubmissionCode code, String exercise, Formula claim);

  /** How an exercise's first solution throws or runs on for ever on a trial, if it does. */
  Optional<String> dryRun(String exercise);

  /** Tries an exercise's inputs on the mutants of its first solution. */
  ExerciseReview review(String exercise);

  /** The text of an exercise's {@link taba.grader.assignment.catalog.RecordedResults}. */
  String record(String exercise);

  /** Ends the worker. Any thread may call this. */
  @Override
  void close();
}
