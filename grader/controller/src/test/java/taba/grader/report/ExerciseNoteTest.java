package taba.grader.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionReport;
import taba.grader.report.html.ReportPage;
import taba.grader.report.score.ScoreCalculator;
import taba.grader.report.store.Examples;
import taba.grader.report.store.ReportJson;
import taba.grader.report.store.Schema;
import taba.grader.report.terminal.ReportText;

class ExerciseNoteTest {
  private static final String NOTE = "Printing a List<T> walks it.";

  /** Exercise 0 is accepted, and exercise 1 is rejected. */
  @ParameterizedTest
  @CsvSource({"0, FULL, true", "1, FULL, true", "0, MESSAGES, true", "0, VERDICTS, false"})
  void everyFormOfReportShowsItUnlessOnlyVerdictsAreShown(
      int exercise, Feedback feedback, boolean shown) {
    List<ExerciseResult> results = new ArrayList<>(Examples.RESULTS);
    results.set(exercise, results.get(exercise).toBuilder().note(NOTE).build());
    SubmissionReport report =
        ScoreCalculator.score(Examples.submission("a"), results, Examples.assignment(feedback), "1")
            .report();
    String json = ReportJson.text(report);
    String page = new ReportPage(ExerciseCatalog.load(List.of())).render(report, new TreeMap<>());

    assertThat(Schema.errors(json)).isEmpty();
    assertThat(
            List.of(
                json,
                Jsoup.parse(page).text(),
                ReportText.plain(report),
                ReportText.plain(report.exercises().get(exercise))))
        .allMatch(text -> text.contains(NOTE) == shown);
  }
}
