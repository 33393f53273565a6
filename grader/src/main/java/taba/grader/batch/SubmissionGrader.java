package taba.grader.batch;

import java.util.List;
import taba.grader.batch.worker.ForkedWorkerClient;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Submission;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Verdict;
import taba.grader.report.score.ScoreCalculator;
import taba.grader.report.score.ScoredSubmission;

/** Grades one submission. */
public final class SubmissionGrader {
  private SubmissionGrader() {}

  /** The submission's report, from a worker of its own. Nothing is written. */
  public static SubmissionReport of(Submission submission, Assignment assignment) {
    try (WorkerClient judge = new ForkedWorkerClient(assignment)) {
      return score(submission, assignment, judge).report();
    }
  }

  /** Whether something is attempted, and all that is attempted is accepted. */
  public static boolean passes(SubmissionReport report) {
    List<Verdict> attempted =
        report.exercises().stream()
            .map(result -> result.finding().verdict())
            .filter(verdict -> verdict != Verdict.MISSING)
            .toList();
    return !attempted.isEmpty() && attempted.stream().allMatch(Verdict.ACCEPTED::equals);
  }

  static ScoredSubmission score(Submission submission, Assignment assignment, WorkerClient judge) {
    String unreadable = submission.unreadable();
    List<ExerciseResult> findings =
        unreadable == null ? judge.judge(submission.code()) : invalid(assignment, unreadable);
    return ScoreCalculator.score(submission, findings, assignment, GraderVersion.CURRENT);
  }

  private static List<ExerciseResult> invalid(Assignment assignment, String why) {
    Problem problem = new Problem(why);
    return assignment.tasks().stream()
        .map(
            task ->
                ExerciseResult.bare(task.id(), Verdict.INVALID, Mistake.UNREADABLE, problem, null))
        .toList();
  }
}
