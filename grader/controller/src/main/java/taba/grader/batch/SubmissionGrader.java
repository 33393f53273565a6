package taba.grader.batch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Submission;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Trace;
import taba.grader.model.UsageException;
import taba.grader.model.Verdict;
import taba.grader.report.score.ScoreCalculator;
import taba.grader.report.score.ScoredSubmission;

/**
 * Grades submissions one at a time, with a worker of its own. The commands {@code check}, {@code
 * grade} and {@code hosted} all grade through this class.
 */
public final class SubmissionGrader implements AutoCloseable {
  private final Assignment assignment;
  private final WorkerClient worker;

  /** Grades with this worker, and ends it when closed. */
  public SubmissionGrader(Assignment assignment, WorkerClient worker) {
    this.assignment = assignment;
    this.worker = worker;
  }

  public ScoredSubmission grade(Submission submission) {
    return grade(submission, worker::grade);
  }

  /** Also records each trace's steps, if the assignment's feedback lets the page show them. */
  public ScoredSubmission gradeForPage(Submission submission) {
    boolean shown = assignment.feedback() == Assignment.Feedback.FULL;
    return grade(submission, shown ? worker::gradeWithSteps : worker::grade);
  }

  private ScoredSubmission grade(
      Submission submission, Function<SubmissionCode, List<ExerciseResult>> grader) {
    String unreadable = submission.unreadable();
    List<ExerciseResult> results =
        unreadable == null ? grader.apply(submission.code()) : allInvalid(new Problem(unreadable));
    return ScoreCalculator.score(submission, results, assignment, GraderVersion.CURRENT);
  }

  /** The repair of the first exercise that has one, with the edit that no report gives. */
  public Optional<Repair> repair(Submission submission) {
    return submission.unreadable() != null
        ? Optional.empty()
        : worker.grade(submission.code()).stream()
            .flatMap(result -> Stream.ofNullable(result.repair()))
            .findFirst();
  }

  /** Traces the submission's solution on the input as typed, or on a default one if it is empty. */
  public Trace trace(Submission submission, String exercise, List<String> input) {
    if (submission.unreadable() != null) {
      throw new UsageException(submission.unreadable());
    }
    return worker.trace(submission.code(), exercise, input);
  }

  private List<ExerciseResult> allInvalid(Problem problem) {
    return assignment.tasks().stream()
        .map(
            task ->
                ExerciseResult.bare(task.id(), Verdict.INVALID, Mistake.UNREADABLE, problem, null))
        .toList();
  }

  /** Ends the worker. Any thread may call this. */
  @Override
  public void close() {
    worker.close();
  }
}
