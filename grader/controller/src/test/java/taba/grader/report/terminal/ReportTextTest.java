package taba.grader.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Verdict;
import taba.grader.report.score.ScoreCalculator;
import taba.grader.report.store.Examples;

class ReportTextTest {
  @Test
  void theTableComesFirstAndThenEachExplanation() {
    assertThat(ReportText.plain(Examples.scored("student-01").report()))
        .isEqualTo(
            """
            student-01: 12.5/50 points
            Note: Attempt 2 counts.

            reverse           accepted   10/10  direct style (edu.Reversal counts)
            index-from-right  rejected  2.5/10  a second traversal
            palindrome        wrong       0/10  a wrong answer

            2 missing: convolve, prefixes

            index-from-right: rejected (edu.Index)
              traversals: The list is walked twice.
                          See Index.java:14.
              calls: 383 calls; 256 allowed.
              Hint: Count on the way back.
              Trace:
                nth [1, 2] ->
                nth [1, 2] <- 2

            palindrome: wrong (edu.Index)
              The answer is wrong (Index.java:14).
              Input:    [1, 1]
              Expected: true
              Actual:   false
              Printed: λ \\u001b[2J
                       more
            """);
  }

  @Test
  void oneExerciseStandsAlone() {
    assertThat(ReportText.plain(Examples.scored("a").report().exercises().get(0)))
        .isEqualTo("reverse: accepted (edu.Reversal), direct style\n  Passed over: edu.Draft\n");
    assertThat(
            ReportText.plain(Examples.scored("a", Feedback.VERDICTS).report().exercises().get(1)))
        .endsWith("\n  Rule broken: traversals\n  Rule broken: calls\n");
  }

  @Test
  void anUnreadableSubmissionIsSaidOnce() {
    assertThat(all(id -> invalid(id, Mistake.UNREADABLE)))
        .endsWith("counts.\n\nEvery exercise is invalid:\n  The cause.\n");
  }

  @Test
  void aCauseThatSeveralExercisesShareIsExplainedOnce() {
    assertThat(all(id -> invalid(id, Mistake.COMPILE_ERROR)))
        .containsOnlyOnce("The cause.")
        .contains("convolve: invalid\nprefixes: invalid\n");
  }

  @Test
  void aMissingExerciseIsExplainedOnlyIfTheCauseIsKnown() {
    Problem slip = new Problem("It does not implement the interface.");
    assertThat(
            all(
                id ->
                    id.equals("reverse")
                        ? ExerciseResult.bare(
                            id, Verdict.MISSING, Mistake.NOT_IMPLEMENTED, slip, null)
                        : ExerciseResult.missing(id)))
        .contains("all 5 are missing", "reverse: missing\n  " + slip.message())
        .doesNotContain("convolve");
  }

  private static ExerciseResult invalid(String id, Mistake mistake) {
    return ExerciseResult.bare(id, Verdict.INVALID, mistake, new Problem("The cause."), null);
  }

  private static String all(Function<String, ExerciseResult> exerciseResult) {
    List<ExerciseResult> exerciseResults =
        Examples.RESULTS.stream().map(ExerciseResult::id).map(exerciseResult).toList();
    return ReportText.plain(
        ScoreCalculator.score(
                Examples.submission("a"), exerciseResults, Examples.assignment(Feedback.FULL), "1")
            .report());
  }
}
