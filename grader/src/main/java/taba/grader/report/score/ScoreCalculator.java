package taba.grader.report.score;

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

  /** Scores one finding for each of the assignment's tasks, given in their order. */
  public static ScoredSubmission score(
      Submission submission,
      List<ExerciseResult> findings,
      Assignment assignment,
      String graderVersion) {
    List<String> asked = assignment.tasks().stream().map(Task::id).toList();
    List<String> answered = findings.stream().map(ExerciseResult::id).toList();
    if (!asked.equals(answered)) {
      throw new GraderFault("The judge was asked about " + asked + " but gave " + answered);
    }
    List<SubmissionReport.Result> results = new ArrayList<>();
    List<ExerciseScore> marks = new ArrayList<>();
    for (int at = 0; at < findings.size(); at++) {
      Task task = assignment.tasks().get(at);
      ExerciseResult finding = findings.get(at);
      BigDecimal score = plain(earned(task, finding));
      BigDecimal maxScore = plain(task.points());
      results.add(
          new SubmissionReport.Result(
              FeedbackFilter.shown(finding, assignment.feedback()), score, maxScore));
      marks.add(
          new ExerciseScore(task.id(), finding.verdict(), score, maxScore, finding.mistake()));
    }
    BigDecimal score = sum(marks.stream().map(ExerciseScore::score).toList());
    BigDecimal maxScore = sum(marks.stream().map(ExerciseScore::maxScore).toList());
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
            results),
        assignment.feedback() == Feedback.FULL ? submission.code().sources() : new TreeMap<>(),
        new SubmissionScore(
            submission.name(), submission.student(), score, maxScore, submission.notes(), marks));
  }

  private static BigDecimal earned(Task task, ExerciseResult finding) {
    return switch (finding.verdict()) {
      case ACCEPTED -> task.points();
      case REJECTED -> task.points().multiply(task.rejectedCredit());
      case WRONG, STOPPED, FORBIDDEN, INVALID, MISSING -> BigDecimal.ZERO;
    };
  }

  private static BigDecimal sum(List<BigDecimal> points) {
    return plain(points.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** One spelling for each number: 10, never 10.0 or 1E+1. */
  private static BigDecimal plain(BigDecimal points) {
    BigDecimal stripped = points.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
