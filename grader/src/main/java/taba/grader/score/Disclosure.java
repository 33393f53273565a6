package taba.grader.score;

import java.util.List;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.Finding;
import taba.grader.model.Mistake;
import taba.grader.model.Violation;

/** Cuts a finding down to a level of feedback, so that no later stage can show too much. */
final class Disclosure {
  private Disclosure() {}

  static Finding shown(Finding finding, Feedback feedback) {
    return switch (feedback) {
      case FULL -> finding;
      case MESSAGES -> messages(finding);
      // Why a file cannot be opened gives nothing away, and the student has to be told.
      case VERDICTS ->
          finding.mistake() == Mistake.UNREADABLE ? messages(finding) : verdicts(finding);
    };
  }

  private static Finding messages(Finding finding) {
    return new Finding(
        finding.id(),
        finding.verdict(),
        finding.solution(),
        finding.passedOver(),
        finding.style(),
        finding.mistake(),
        finding.violations(),
        finding.problem(),
        null,
        finding.printed(),
        null,
        List.of());
  }

  private static Finding verdicts(Finding finding) {
    return new Finding(
        finding.id(),
        finding.verdict(),
        finding.solution(),
        finding.passedOver(),
        null,
        null,
        finding.violations().stream().map(v -> new Violation(v.rule(), "", List.of())).toList(),
        null,
        null,
        "",
        null,
        List.of());
  }
}
