package taba.grader.report.score;

import static taba.grader.support.Numbers.normalized;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.Assignment.Task;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.ExerciseResult;
import taba.grader.model.GraderFault;
import taba.grader.model.Submission;
import taba.grader.model.SubmissionReport;

/** Awards the assignment's points. The arithmetic is decimal and exact. */
public final class ScoreCalculator {
  private ScoreCalculator() {}

  /** Scores one result for each of the assignment's tasks, given in their order. */
  public static ScoredSubmission score(
      Submission submission,
      List<ExerciseResult> results,
      Assignment assignment,
      String graderVersion) {
    List<String> asked = assignment.ids();
    List<String> answered = results.stream().map(ExerciseResult::id).toList();
    if (!asked.equals(answered)) {
      throw new GraderFault("The worker was asked to grade " + asked + " but graded " + answered);
    }
    List<SubmissionReport.Result> shown = new ArrayList<>();
    List<ExerciseScore> scores = new ArrayList<>();
    for (int at = 0; at < results.size(); at++) {
      Task task = assignment.tasks().get(at);
      ExerciseResult result = results.get(at);
      BigDecimal score = normalized(earned(task, result));
      BigDecimal maxScore = normalized(task.points());
      shown.add(
          new SubmissionReport.Result(
              FeedbackFilter.shown(result, assignment.feedback()), score, maxScore));
      scores.add(
          new ExerciseScore(
              task.id(), result.verdict(), score, maxScore, result.mistake(), result.style()));
    }
    BigDecimal score =
        normalized(
            scores.stream().map(ExerciseScore::score).reduce(BigDecimal.ZERO, BigDecimal::add));
    BigDecimal maxScore = normalized(assignment.maxScore());
    return new ScoredSubmission(
        new SubmissionReport(
            submission.name(),
            submission.student(),
            submission.sha256(),
            assignment.title(),
            assignment.seed(),
            graderVersion,
            score,
            maxScore,
            submission.notes(),
            shown),
        assignment.feedback() == Feedback.FULL ? submission.code().sources() : new TreeMap<>(),
        new SubmissionScore(
            submission.name(), submission.student(), score, maxScore, submission.notes(), scores),
        results);
  }

  private static BigDecimal earned(Task task, ExerciseResult result) {
    return switch (result.verdict()) {
      case ACCEPTED -> task.points();
      case REJECTED -> task.points().multiply(task.rejectedCredit());
      case WRONG, STOPPED, FORBIDDEN, INVALID, MISSING -> BigDecimal.ZERO;
    };
  }
}
