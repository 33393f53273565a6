package taba.grader.report.score;

import java.util.List;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.Mistake;
import taba.grader.model.Violation;

/** Removes from a result what the level of feedback hides, so that no later stage can show it. */
final class FeedbackFilter {
  private FeedbackFilter() {}

  static ExerciseResult shown(ExerciseResult result, Feedback feedback) {
    return switch (feedback) {
      case FULL -> full(result);
      case MESSAGES -> messages(result);
      // Why a file cannot be opened gives nothing away, and the student has to be told.
      case VERDICTS -> result.mistake() == Mistake.UNREADABLE ? messages(result) : verdicts(result);
    };
  }

  /** The edit itself is told only to a student who asks for it. */
  private static ExerciseResult full(ExerciseResult result) {
    Repair repair = result.repair();
    return result.toBuilder()
        .evidence(ExerciseResult.Evidence.NONE)
        .repair(repair == null ? null : repair.withoutEdit())
        .build();
  }

  private static ExerciseResult messages(ExerciseResult result) {
    return ExerciseResult.builder(result.id(), result.verdict())
        .solution(result.solution())
        .passedOver(result.passedOver())
        .style(result.style())
        .mistake(result.mistake())
        .violations(result.violations())
        .problem(result.problem())
        .note(result.note())
        .printed(result.printed())
        .build();
  }

  private static ExerciseResult verdicts(ExerciseResult result) {
    return ExerciseResult.builder(result.id(), result.verdict())
        .solution(result.solution())
        .passedOver(result.passedOver())
        .violations(
            result.violations().stream().map(v -> new Violation(v.rule(), "", List.of())).toList())
        .build();
  }
}
