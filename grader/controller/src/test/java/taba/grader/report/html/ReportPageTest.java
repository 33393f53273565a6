package taba.grader.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.report.html.SampleReports.PAGE;
import static taba.grader.report.html.SampleReports.SOURCES;
import static taba.grader.report.html.SampleReports.accepted;
import static taba.grader.report.html.SampleReports.page;
import static taba.grader.report.html.SampleReports.rejected;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Problem.Counterexample;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Rule;

class ReportPageTest {
  @Test
  void givesTheScoreAndWhatReproducesIt() {
    Document page =
        page(accepted("convolve"), rejected("reverse"), ExerciseResult.missing("prefixes"));

    assertThat(page.select(".total").text()).isEqualTo("12.5 of 30 points");
    assertThat(page.select("nav .tally span").eachText())
        .containsExactly("1 accepted", "1 rejected", "1 missing");
    assertThat(page.select("footer").text()).contains("1.2.3", "seed 77", "ab".repeat(32));
  }

  @Test
  void everyLinkLeadsToOnePlaceOnThePage() {
    Document page =
        page(
            accepted("convolve"),
            rejected("reverse"),
            ExerciseResult.missing("prefixes"),
            broken("a"),
            broken("b"));

    assertThat(page.select("nav a").eachAttr("href"))
        .containsExactly("#convolve", "#reverse", "#a", "#b", "#prefixes");
    assertThat(page.select("a").eachAttr("href"))
        .allSatisfy(link -> assertThat(page.select(link)).hasSize(1));
  }

  @Test
  void saysWhichClassCountedAndHowItWorks() {
    assertThat(page(accepted("convolve")).select("#convolve > .aside").text())
        .contains("with continuations", "edu.Index$Inner", "also tried: edu.Draft");
  }

  @Test
  void explainsARejectionRootCauseFirst() {
    Element card = page(rejected("reverse")).expectFirst("#reverse");

    assertThat(card.select(".message p").eachText())
        .containsExactly("The list is walked twice.", "512 calls on 256 elements; 256 allowed.");
    assertThat(card.select(".hint").text()).contains("Count on the way back.");
    assertThat(card.select("mark i").eachText()).containsExactly("13", "17");
    assertThat(card.expectFirst("details[open] pre").wholeText())
        .isEqualTo("visit([1, 2, 3]) ->\n  visit([2, 3]) ->");
    assertThat(card.expectFirst(".printed pre").wholeText()).isEqualTo("here\nthere\n");
  }

  @Test
  void givesTheStatementAndTheBudget() {
    Element card = page(rejected("convolve")).expectFirst("#convolve");

    assertThat(card.select("h2").text()).contains(SampleReports.CATALOG.get("convolve").title());
    assertThat(card.select(".statement code").eachText())
        .contains("Optional.empty()", "taba.exercises.Convolve");
    assertThat(card.select(".statement .aside").text())
        .contains("Calls allowed: max(m, n). No second traversal.")
        .doesNotContain("accumulator");
  }

  @Test
  void aStatementCannotBringMarkupOfItsOwn() {
    String markdown = "*Pair* a List<A>. [Go](javascript:go())\n\n<script>go()</script>";

    Element statement =
        Jsoup.parse(new StatementCache(SampleReports.CATALOG).html(markdown)).body();

    assertThat(statement.select("em").text()).isEqualTo("Pair");
    assertThat(statement.text()).contains("List<A>", "<script>go()</script>");
    assertThat(statement.select("a").attr("href")).isEmpty();
  }

  @Test
  void showsACounterexample() {
    Counterexample example = new Counterexample(List.of("[1]", "0"), "Optional[1]", "null");
    Problem problem = new Problem("It returns null.", List.of(), example);

    Document page =
        page(ExerciseResult.bare("a", Verdict.WRONG, Mistake.NULL_ANSWER, problem, null));

    assertThat(page.select(".counterexample dd").eachText())
        .containsExactly("[1] and 0", "Optional[1]", "null");
  }

  @Test
  void foldsAMissingExerciseUnlessThereIsSomethingToSay() {
    Problem slip = new Problem("Index does not implement the interface.");
    Document page =
        page(
            ExerciseResult.missing("a"),
            ExerciseResult.bare("b", Verdict.MISSING, null, slip, null));

    assertThat(page.select("details:not([open])#a")).hasSize(1);
    assertThat(page.select(".card#b .message").text()).isEqualTo(slip.message());
  }

  @Test
  void saysOnceThatASubmissionIsUnreadable() {
    Problem problem = new Problem("It is a PDF.");
    Document page =
        page(
            ExerciseResult.bare("a", Verdict.INVALID, Mistake.UNREADABLE, problem, null),
            ExerciseResult.bare("b", Verdict.INVALID, Mistake.UNREADABLE, problem, null));

    assertThat(page.text())
        .containsOnlyOnce("It is a PDF.")
        .containsOnlyOnce("Nothing could be graded");
    assertThat(page.select("#a, #b")).hasSize(2);
  }

  @Test
  void saysEachCompileErrorOnce() {
    Problem other = new Problem("B.java:1: class expected");
    Document page =
        page(
            broken("a"),
            ExerciseResult.bare("b", Verdict.INVALID, Mistake.COMPILE_ERROR, other, null),
            broken("c"));

    assertThat(page.select(".message p").eachText())
        .containsExactly("A.java:3: ';' expected", other.message());
    assertThat(page.expectFirst(".message pre").wholeText()).isEqualTo("  int x\n       ^");
  }

  @Test
  void leavesOutWhatTheFeedbackLevelWithholds() {
    for (Verdict verdict : Verdict.values()) {
      SubmissionReport report =
          SampleReports.report(ExerciseResult.bare("convolve", verdict, null, null, null));
      Document page = Jsoup.parse(PAGE.render(report, new TreeMap<>()));

      assertThat(page.select("nav .tally").text()).isEqualTo("1 " + verdict.id());
      assertThat(page.select("figure, .guide, .message, .hint, dl, .files, .notes, .printed"))
          .isEmpty();
      assertThat(page.text()).doesNotContain("null");
    }
  }

  @Test
  void namesABrokenRuleWhoseMessageIsWithheld() {
    List<Violation> broken = List.of(new Violation(Rule.TRAVERSALS, "", List.of()));
    ExerciseResult exerciseResult =
        ExerciseResult.builder("a", Verdict.REJECTED).solution("A").violations(broken).build();

    assertThat(page(exerciseResult).select(".message").text()).isEqualTo("A second traversal.");
  }

  @Test
  void setsTheMethodsOfAViolationAsCode() {
    List<Violation> broken = List.of(new Violation(Rule.CALLS, "By `<there>`.", List.of()));
    Document page = page(ExerciseResult.builder("a", Verdict.REJECTED).violations(broken).build());

    assertThat(page.select(".message code").eachText()).containsExactly("<there>");
  }

  @Test
  void hostileTextChangesNothingButText() {
    Document hostile = saying(SampleReports.HOSTILE);

    assertThat(hostile.getAllElements().stream().map(Element::tagName).toList())
        .isEqualTo(saying("calm").getAllElements().stream().map(Element::tagName).toList());
    assertThat(hostile.outerHtml()).doesNotContain("\033", "\u202e");
    assertThat(hostile.select("h1, .notes li, .message p, dd code, .printed pre").eachText())
        .containsOnly(SampleReports.HOSTILE_AS_SHOWN);
  }

  @Test
  void givesTheSameBytesOnAnyThreadAndFromAnyInstance() {
    SubmissionReport report = SampleReports.report(accepted("convolve"), rejected("reverse"));
    ReportPage shared = new ReportPage(SampleReports.CATALOG);

    assertThat(IntStream.range(0, 50).parallel().mapToObj(i -> shared.render(report, SOURCES)))
        .containsOnly(PAGE.render(report, SOURCES));
  }

  private static Document saying(String text) {
    return Jsoup.parse(
        PAGE.render(
            SampleReports.reportSaying(text),
            SampleReports.sources(text + "/A.java", "class A {} //" + text)));
  }

  private static ExerciseResult broken(String id) {
    Problem problem = new Problem("A.java:3: ';' expected\n  int x\n       ^");
    return ExerciseResult.bare(id, Verdict.INVALID, Mistake.COMPILE_ERROR, problem, null);
  }
}
