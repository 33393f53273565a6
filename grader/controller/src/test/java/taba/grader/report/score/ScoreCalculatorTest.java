package taba.grader.report.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.ExerciseResult;
import taba.grader.model.GraderFault;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Verdict;
import taba.grader.report.store.Examples;
import taba.grader.report.store.ReportJson;

class ScoreCalculatorTest {
  @Test
  void acceptedEarnsThePointsAndRejectedItsShare() {
    SubmissionReport report = Examples.scored("student-01").report();
    assertThat(report.exercises())
        .extracting(result -> result.score() + "/" + result.maxScore())
        .containsExactly("10/10", "2.5/10", "0/10", "0/10", "0/10");
    assertThat(report.score() + "/" + report.maxScore()).isEqualTo("12.5/50");
  }

  @Test
  void fullFeedbackKeepsEverything() {
    ScoredSubmission scored = Examples.scored("student-01", Feedback.FULL);
    assertThat(scored.report().exercises())
        .extracting(SubmissionReport.Result::result)
        .isEqualTo(Examples.RESULTS);
    assertThat(scored.sources()).containsOnlyKeys("edu/Index.java");
  }

  @Test
  void messagesLeaveOutHintsTracesPicturesAndSource() {
    ScoredSubmission scored = Examples.scored("student-01", Feedback.MESSAGES);
    assertThat(ReportJson.text(scored.report()))
        .contains("walked twice", "\"counterexample\"")
        .doesNotContain("\"hint\"", "\"trace\"", "\"growth\"");
    assertThat(scored.sources()).isEmpty();
  }

  @Test
  void verdictsLeaveTheNamesOfRulesButTheInstructorSeesTheMistake() {
    ScoredSubmission scored = Examples.scored("student-01", Feedback.VERDICTS);
    assertThat(ReportJson.text(scored.report()))
        .containsIgnoringWhitespaces("{\"rule\": \"traversals\", \"message\": \"\"}")
        .doesNotContain("walked", "is wrong", "Index.java", "counterexample", "printed", "mistake")
        .doesNotContain("\"hint\"", "\"trace\"", "\"growth\"");
    assertThat(scored.sources()).isEmpty();
    assertThat(scored.scores().exercises().get(1).mistake()).isEqualTo(Mistake.SECOND_TRAVERSAL);
  }

  @Test
  void whyAFileCannotBeReadIsToldAtEveryLevel() {
    ExerciseResult unreadable =
        ExerciseResult.bare(
            "reverse", Verdict.INVALID, Mistake.UNREADABLE, new Problem("A PDF."), null);
    assertThat(FeedbackFilter.shown(unreadable, Feedback.VERDICTS)).isEqualTo(unreadable);
  }

  @Test
  void resultsThatDoNotMatchTheTasksAreAFaultNotAZero() {
    List<ExerciseResult> tooFew = Examples.RESULTS.subList(0, 2);
    assertThatThrownBy(
            () ->
                ScoreCalculator.score(
                    Examples.submission("a"), tooFew, Examples.assignment(Feedback.FULL), "1"))
        .isInstanceOf(GraderFault.class);
  }
}
