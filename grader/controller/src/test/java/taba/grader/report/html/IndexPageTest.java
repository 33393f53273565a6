package taba.grader.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.report.html.SampleReports.batchOf;
import static taba.grader.report.html.SampleReports.exerciseScore;
import static taba.grader.report.html.SampleReports.submissionScore;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Mistake;
import taba.grader.model.Student;
import taba.grader.model.Verdict;

class IndexPageTest {
  private static final ExerciseScore GOOD = exerciseScore("a", Verdict.ACCEPTED, null);

  @Test
  void linksEachCellToItsExerciseInTheReport() {
    Document page =
        page(
            submissionScore(
                "é #1?%", GOOD, exerciseScore("b", Verdict.REJECTED, Mistake.ACCUMULATOR)));

    String report = "reports/%C3%A9%20%231%3F%25.html";
    assertThat(page.select("#grid a").eachAttr("href"))
        .containsExactly(report, report + "#a", report + "#b");
    assertThat(page.select("#grid td").eachText()).containsExactly("12.5", "10", "2.5");
    assertThat(page.select("#grid .rejected a").attr("title")).isEqualTo("an accumulator");
  }

  @Test
  void keepsColumnsAlignedWhenExercisesDiffer() {
    Document page =
        page(
            submissionScore("s1", GOOD),
            submissionScore("s2", exerciseScore("b", Verdict.WRONG, null)));

    assertThat(page.select("#grid td").stream().map(Element::className))
        .containsExactly("", "accepted", "", "", "", "wrong");
  }

  @Test
  void countsScoresByTenthsWithFullMarksApart() {
    Document page =
        page(
            Stream.of("0", "0.99", "1", "9.99", "10", "10")
                .map(this::scoring)
                .toArray(SubmissionScore[]::new));

    assertThat(String.join(" ", page.select(".histogram b").eachText()))
        .isEqualTo("2 1 0 0 0 0 0 0 0 1 2");
    assertThat(page.select(".averages").text())
        .isEqualTo("Median 5.5 Mean 5.33 Lowest 0 Highest 10");
  }

  @Test
  void namesTheThreeCommonestMistakes() {
    Stream<Mistake> mistakes =
        Stream.of(
            Mistake.UNREADABLE,
            Mistake.UNREADABLE,
            Mistake.EXCEPTION,
            Mistake.NULL_ANSWER,
            Mistake.WRONG_ANSWER,
            Mistake.LEFTOVER_STATE,
            Mistake.LEFTOVER_STATE);

    Document page =
        page(
            mistakes
                .map(m -> submissionScore("s", exerciseScore("a", Verdict.WRONG, m)))
                .toArray(SubmissionScore[]::new));

    assertThat(page.select("#exercises td span").eachText())
        .containsExactly(
            "state left over from an earlier call 2", "a wrong answer 1", "returns null 1");
  }

  @Test
  void listsWhoNeedsAPersonAndNobodyElse() {
    Student late = new Student(Student.Lms.CANVAS, "7", null, true);
    BigDecimal ten = BigDecimal.TEN;
    List<SubmissionScore> submissions =
        List.of(
            submissionScore("fine", GOOD, exerciseScore("b", Verdict.MISSING, null)),
            submissionScore("looping", exerciseScore("a", Verdict.STOPPED, Mistake.STEP_LIMIT)),
            submissionScore("slow", exerciseScore("a", Verdict.STOPPED, Mistake.TIME_LIMIT)),
            submissionScore(
                "broken", GOOD, exerciseScore("b", Verdict.INVALID, Mistake.COMPILE_ERROR)),
            submissionScore("prying", exerciseScore("a", Verdict.FORBIDDEN, Mistake.FORBIDDEN_API)),
            submissionScore("empty", exerciseScore("a", Verdict.MISSING, null)),
            new SubmissionScore(
                "twice", Student.UNKNOWN, ten, ten, List.of("Two attempts."), List.of(GOOD)),
            new SubmissionScore("tardy", late, ten, ten, List.of(), List.of(GOOD)));
    List<Fault> faults = List.of(new Fault("unlucky", Student.UNKNOWN, "The worker died."));

    Document page = page(new BatchResults("Lab", 1, submissions, faults, List.of("A stray file.")));

    assertThat(page.select("#attention summary, #attention li").eachText())
        .containsExactly(
            "Not graded 1", "unlucky The worker died.",
            "Invalid 1", "broken b: does not compile",
            "Forbidden 1", "prying a",
            "Out of time 1", "slow a",
            "Nothing attempted 1", "empty",
            "With notes 1", "twice Two attempts.",
            "Late 1", "tardy");
    assertThat(page.select("#attention a").attr("href")).isEqualTo("reports/broken.html#b");
    assertThat(page.select(".notes li").text()).isEqualTo("A stray file.");
  }

  @Test
  void drawsAnEmptyClassAndAnAssignmentWorthNothing() {
    assertThat(page().select("header").text()).contains("0 submissions graded");
    assertThat(page(submissionScore("s")).select(".averages dd").eachText()).containsOnly("0");
  }

  @Test
  void hostileTextChangesNothingButText() {
    Document hostile = page(SampleReports.batchSaying(SampleReports.HOSTILE));
    Document calm = page(SampleReports.batchSaying("calm"));

    assertThat(hostile.getAllElements().stream().map(Element::tagName).toList())
        .isEqualTo(calm.getAllElements().stream().map(Element::tagName).toList());
    assertThat(hostile.outerHtml()).doesNotContain("\033", "\u202e");
    assertThat(hostile.select("a bdi, .notes li").eachText())
        .containsOnly(SampleReports.HOSTILE_AS_SHOWN);
  }

  @Test
  void hostileCodeInAFlagOrAnExampleStaysText() {
    Document hostile = Jsoup.parse(SampleReports.flaggedOverviewSaying(SampleReports.HOSTILE));
    Document calm = Jsoup.parse(SampleReports.flaggedOverviewSaying("calm"));

    assertThat(calm.select(".pane mark")).hasSize(3);
    assertThat(hostile.select(":not(.why code)").stream().map(Element::tagName).toList())
        .isEqualTo(calm.getAllElements().stream().map(Element::tagName).toList());
    assertThat(hostile.outerHtml()).doesNotContain("\033", "\u202e");
    assertThat(calm.text()).doesNotContain("Nothing needs review");
  }

  @Test
  void groupsEachExerciseByApproachAndByMistakeTheLargestFirst() {
    ExerciseScore twice = exerciseScore("a", Verdict.REJECTED, Mistake.SECOND_TRAVERSAL);
    Document page =
        page(
            submissionScore("s1", exerciseScore("a", Verdict.WRONG, Mistake.NULL_ANSWER)),
            submissionScore("s2", twice),
            submissionScore("s3", GOOD),
            submissionScore("s4", twice),
            submissionScore("s5", exerciseScore("a", Verdict.MISSING, null)));

    assertThat(page.select("[aria-label=Approaches] summary").eachText())
        .containsExactly("direct style 1");
    assertThat(page.select("[aria-label=Mistakes] summary").eachText())
        .containsExactly("a second traversal 2", "returns null 1");
    assertThat(page.select("[aria-label=Mistakes] details:first-child a").eachAttr("href"))
        .containsExactly("reports/s2.html#a", "reports/s4.html#a");
  }

  private SubmissionScore scoring(String score) {
    return new SubmissionScore(
        score, Student.UNKNOWN, new BigDecimal(score), BigDecimal.TEN, List.of(), List.of(GOOD));
  }

  private static Document page(SubmissionScore... submissions) {
    return page(batchOf(List.of(submissions)));
  }

  private static Document page(BatchResults results) {
    return Jsoup.parse(SampleReports.overview(results));
  }
}
