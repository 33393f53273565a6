package taba.grader.report.score;

import java.util.List;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Violation;

/** Cuts a finding down to a level of feedback, so that no later stage can show too much. */
final class FeedbackFilter {
  private FeedbackFilter() {}

  static ExerciseResult shown(ExerciseResult finding, Feedback feedback) {
    return switch (feedback) {
      case FULL -> finding;
      case MESSAGES -> messages(finding);
      // Why a file cannot be opened gives nothing away, and the student has to be told.
      case VERDICTS ->
          finding.mistake() == Mistake.UNREADABLE ? messages(finding) : verdicts(finding);
    };
  }

  private static ExerciseResult messages(ExerciseResult finding) {
    return ExerciseResult.builder(finding.id(), finding.verdict())
        .solution(finding.solution())
        .passedOver(finding.passedOver())
        .style(finding.style())
        .mistake(finding.mistake())
        .violations(finding.violations())
        .problem(finding.problem())
        .note(finding.note())
        .printed(finding.printed())
        .build();
  }

  private static ExerciseResult verdicts(ExerciseResult finding) {
    return ExerciseResult.builder(finding.id(), finding.verdict())
        .solution(finding.solution())
        .passedOver(finding.passedOver())
        .violations(
            finding.violations().stream().map(v -> new Violation(v.rule(), "", List.of())).toList())
        .build();
  }
}
