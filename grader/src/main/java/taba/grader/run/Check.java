package taba.grader.run;

import java.util.List;
import taba.grader.model.Assignment;
import taba.grader.model.Finding;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Report;
import taba.grader.model.Submission;
import taba.grader.model.Verdict;
import taba.grader.pool.Judge;
import taba.grader.pool.WorkerJudge;
import taba.grader.score.Scored;
import taba.grader.score.Scoring;

/** Grades one submission. */
public final class Check {
  private Check() {}

  /** The submission's report, from a worker of its own. Nothing is written. */
  public static Report of(Submission submission, Assignment assignment) {
    try (Judge judge = new WorkerJudge(assignment)) {
      return score(submission, assignment, judge).report();
    }
  }

  /** Whether something is attempted, and all that is attempted is accepted. */
  public static boolean passes(Report report) {
    List<Verdict> attempted =
        report.exercises().stream()
            .map(result -> result.finding().verdict())
            .filter(verdict -> verdict != Verdict.MISSING)
            .toList();
    return !attempted.isEmpty() && attempted.stream().allMatch(Verdict.ACCEPTED::equals);
  }

  static Scored score(Submission submission, Assignment assignment, Judge judge) {
    String unreadable = submission.unreadable();
    List<Finding> findings =
        unreadable == null ? judge.judge(submission.code()) : invalid(assignment, unreadable);
    return Scoring.score(submission, findings, assignment, Version.CURRENT);
  }

  private static List<Finding> invalid(Assignment assignment, String why) {
    Problem problem = new Problem(why);
    return assignment.tasks().stream()
        .map(task -> Finding.bare(task.id(), Verdict.INVALID, Mistake.UNREADABLE, problem, null))
        .toList();
  }
}
