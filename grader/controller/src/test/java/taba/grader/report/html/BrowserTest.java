package taba.grader.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.report.html.SampleReports.HOSTILE;
import static taba.grader.report.html.SampleReports.PAGE;
import static taba.grader.report.html.SampleReports.exerciseScore;
import static taba.grader.report.html.SampleReports.submissionScore;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import taba.grader.model.BatchResults;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Verdict;

@Tag("slow")
class BrowserTest {
  private static final String AWKWARD = "student 9 #1 100%";
  private static final String NAMES = "#grid tbody bdi";

  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void writePagesAndStart() throws IOException {
    SubmissionReport report =
        SampleReports.report(
            SampleReports.accepted("convolve"),
            SampleReports.rejected("reverse"),
            ExerciseResult.missing("prefixes"));
    BatchResults small =
        SampleReports.batchOf(
            List.of(
                submissionScore("student 10", exerciseScore("reverse", Verdict.ACCEPTED, null)),
                submissionScore("student 11", exerciseScore("reverse", Verdict.WRONG, null)),
                submissionScore("student 12", exerciseScore("reverse", Verdict.MISSING, null)),
                submissionScore(AWKWARD, exerciseScore("reverse", Verdict.REJECTED, null))));
    Files.createDirectory(folder.resolve("reports"));
    write("reports/" + AWKWARD, PAGE.render(report, SampleReports.SOURCES));
    write("report", PAGE.render(report, SampleReports.SOURCES));
    write("index", SampleReports.overview(small));
    write("large-index", SampleReports.overview(SampleReports.largeBatch(250, "student-")));
    write("flagged-index", SampleReports.flaggedOverviewSaying(HOSTILE));
    write("hostile-index", SampleReports.overview(SampleReports.batchSaying(HOSTILE)));
    write(
        "hostile-report",
        PAGE.render(
            SampleReports.reportSaying(HOSTILE), SampleReports.sources("A.java", "//" + HOSTILE)));
    browser = Browser.start();
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.driver().quit();
    }
  }

  @BeforeEach
  void desktop() {
    browser.emulate(1280, "screen", "light");
  }

  @Test
  void sortsByNameByScoreAndByVerdict() {
    open("index");

    browser.find("#grid th:nth-child(1) button").click();
    assertThat(browser.visible(NAMES))
        .containsExactly(AWKWARD, "student 10", "student 11", "student 12");
    browser.find("#grid th:nth-child(3) button").click();
    assertThat(browser.visible(NAMES))
        .containsExactly("student 12", "student 11", AWKWARD, "student 10");
    browser.find("#grid th:nth-child(2) button").sendKeys(Keys.ENTER, Keys.ENTER);
    assertThat(browser.visible("#grid td:nth-child(2)")).containsExactly("10", "2.5", "0", "0");
    assertThat(browser.visible("[aria-sort=descending]")).containsExactly("Score");
  }

  @Test
  void aLargeClassIsSortedSearchedAndPrintedWholeThoughShownInPart() {
    open("large-index");
    assertThat(browser.visible(NAMES)).hasSize(200);

    browser.find("#grid th button").sendKeys(Keys.ENTER, Keys.ENTER);
    assertThat(browser.visible(NAMES)).startsWith("student-249");
    browser.find("#find").sendKeys("T-0");
    assertThat(browser.visible(NAMES)).containsExactly("student-0");
    browser.find("#find").sendKeys(Keys.BACK_SPACE);
    browser.emulate(1280, "print", "light");
    assertThat(browser.visible(NAMES)).hasSize(250);
    desktop();
    browser.find("#all").click();
    assertThat(browser.visible(NAMES)).hasSize(250);
  }

  @Test
  void aGroupNarrowsTheTableToItsStudents() {
    open("large-index");

    browser.find(".division:last-child [aria-label=Mistakes] summary").click();
    browser.find(".division:last-child [aria-label=Mistakes] button").click();
    assertThat(browser.visible(NAMES)).hasSize(10).startsWith("student-20", "student-43");
    browser.find("#group button").click();
    assertThat(browser.visible(NAMES)).hasSize(200);
  }

  @Test
  void aCellLeadsToItsExerciseAndOnToTheSource() {
    open("index");

    browser.find("#grid .rejected a").click();
    assertThat(browser.visible(":target .badge")).containsExactly("rejected");
    assertThat(browser.visible(".file")).isEmpty();
    browser.find("#reverse .excerpt a").click();
    assertThat(browser.visible(".file")).singleElement().asString().contains("package edu;");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"report", "large-index", "hostile-report", "hostile-index", "flagged-index"})
  void fitsAPhone(String page) {
    browser.emulate(320, "screen", "light");
    open(page);
    browser.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)");

    assertThat(browser.evaluate("document.documentElement.scrollWidth"))
        .isEqualTo(browser.evaluate("document.documentElement.clientWidth"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"report", "index"})
  void isDarkOnADarkScreenButNeverOnPaper(String page) {
    open(page);
    assertThat(inkOverPaper()).isLessThan(-150);
    browser.emulate(1280, "screen", "dark");
    assertThat(inkOverPaper()).isGreaterThan(150);
    browser.emulate(1280, "print", "dark");
    assertThat(inkOverPaper()).isLessThan(-150);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hostile-report", "hostile-index"})
  void hostileTextStaysText(String page) {
    open(page);

    assertThat(browser.driver().getTitle()).endsWith(SampleReports.HOSTILE_AS_SHOWN);
    assertThat(browser.visible("bdi")).contains(SampleReports.HOSTILE_AS_SHOWN);
    assertThat(browser.evaluate("document.images.length")).isEqualTo(0L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"report", "index", "hostile-report", "hostile-index"})
  void asksForNothingButItself(String page) throws IOException {
    browser.requests();
    browser.complaints();

    open(page);

    assertThat(browser.requests()).singleElement().asString().endsWith("/" + page + ".html");
    assertThat(browser.complaints()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"report", "index"})
  void itsPolicyStopsAScriptThatSlipsThrough(String page) throws IOException {
    String html = Files.readString(folder.resolve(page + ".html"));
    write("spoiled", html.replace("<main>", "<main><script>document.title='run'</script>"));

    open("spoiled");

    assertThat(browser.driver().getTitle()).endsWith("Lab 4");
    assertThat(browser.complaints()).anyMatch(line -> line.contains("Content Security Policy"));
  }

  private static int inkOverPaper() {
    return green("color") - green("background-color");
  }

  private static int green(String property) {
    return Integer.parseInt(browser.find("body").getCssValue(property).split(", ", -1)[1]);
  }

  private static void write(String page, String html) throws IOException {
    Files.writeString(folder.resolve(page + ".html"), html);
  }

  private static void open(String page) {
    browser.open(folder.resolve(page + ".html"));
  }
}
