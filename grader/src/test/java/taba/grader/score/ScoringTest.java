package taba.grader.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.Finding;
import taba.grader.model.GraderFault;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Report;
import taba.grader.model.Verdict;
import taba.grader.results.Examples;
import taba.grader.results.ReportJson;

class ScoringTest {
  @Test
  void acceptedEarnsThePointsAndRejectedItsShare() {
    Report report = Examples.scored("student-01").report();
    assertThat(report.exercises())
        .extracting(result -> result.score() + "/" + result.maxScore())
        .containsExactly("10/10", "2.5/10", "0/10", "0/10", "0/10");
    assertThat(report.score() + "/" + report.maxScore()).isEqualTo("12.5/50");
  }

  @Test
  void fullFeedbackKeepsEverything() {
    Scored scored = Examples.scored("student-01", Feedback.FULL);
    assertThat(scored.report().exercises())
        .extracting(Report.Result::finding)
        .isEqualTo(Examples.FINDINGS);
    assertThat(scored.sources()).containsOnlyKeys("edu/Index.java");
  }

  @Test
  void messagesLeaveOutHintsTracesPicturesAndSource() {
    Scored scored = Examples.scored("student-01", Feedback.MESSAGES);
    assertThat(ReportJson.text(scored.report()))
        .contains("walked twice", "\"counterexample\"")
        .doesNotContain("\"hint\"", "\"trace\"", "\"growth\"");
    assertThat(scored.sources()).isEmpty();
  }

  @Test
  void verdictsLeaveTheNamesOfRulesButTheInstructorSeesTheMistake() {
    Scored scored = Examples.scored("student-01", Feedback.VERDICTS);
    assertThat(ReportJson.text(scored.report()))
        .contains("{\"rule\": \"traversals\", \"message\": \"\"}")
        .doesNotContain("walked", "is wrong", "Index.java", "counterexample", "printed", "mistake")
        .doesNotContain("\"hint\"", "\"trace\"", "\"growth\"");
    assertThat(scored.sources()).isEmpty();
    assertThat(scored.standing().exercises().get(1).mistake()).isEqualTo(Mistake.SECOND_TRAVERSAL);
  }

  @Test
  void whyAFileCannotBeReadIsToldAtEveryLevel() {
    Finding unreadable =
        Finding.bare("reverse", Verdict.INVALID, Mistake.UNREADABLE, new Problem("A PDF."), null);
    assertThat(Disclosure.shown(unreadable, Feedback.VERDICTS)).isEqualTo(unreadable);
  }

  @Test
  void findingsThatDoNotMatchTheTasksAreAFaultNotAZero() {
    List<Finding> tooFew = Examples.FINDINGS.subList(0, 2);
    assertThatThrownBy(
            () ->
                Scoring.score(
                    Examples.submission("a"), tooFew, Examples.assignment(Feedback.FULL), "1"))
        .isInstanceOf(GraderFault.class);
  }
}
