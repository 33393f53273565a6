package taba.grader.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.report.html.SampleReports.PAGE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import taba.grader.Fixtures;
import taba.grader.SharedWorker;
import taba.grader.assignment.source.ExerciseFiles;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Trace;
import taba.grader.model.Verdict;

/** Steps through real runs in a browser. */
@Tag("slow")
class StepperTest {
  private static final String DIRECT =
      """
      public class Mine implements AreReverses {
        record Back<T>(ConsList<T> rest, boolean same) {}
        public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
          Back<T> all = visit(vs, ws);
          return all.same() && all.rest().isEmpty();
        }
        <T> Back<T> visit(ConsList<T> xs, ConsList<T> ys) {
          if (xs.isEmpty()) return new Back<>(ys, true);
          Back<T> back = visit(xs.tail(), ys);
          if (back.rest().isEmpty()) return new Back<>(back.rest(), false);
          boolean same = back.same() && xs.head().equals(back.rest().head());
          return new Back<>(back.rest().tail(), same);
        }
      }
      """;
  private static final String CONTINUED =
      """
      public class Mine implements AreReverses {
        public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
          return walk(vs, ConsList::isEmpty, ws);
        }
        <T> boolean walk(ConsList<T> xs, Predicate<ConsList<T>> k, ConsList<T> all) {
          if (xs.isEmpty()) return k.test(all);
          T x = xs.head();
          return walk(xs.tail(), ys -> !ys.isEmpty() && x.equals(ys.head()) && k.test(ys.tail()), all);
        }
      }
      """;
  private static final String TWO_WALKS =
      """
      public class Mine implements IndexFromRight {
        public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
          int n = 0;
          for (ConsList<T> rest = vs; !rest.isEmpty(); rest = rest.tail()) n++;
          if (index >= n) return Optional.empty();
          for (int i = n - index - 1; i > 0; i--) {
            vs = vs.tail();
          }
          return Optional.of(vs.head());
        }
      }
      """;

  @TempDir static Path folder;
  private static WorkerClient worker;
  private static Browser browser;

  @BeforeAll
  static void start() {
    browser = Browser.start();
    List<Path> jars =
        Stream.of("ReverseArray", "FlattenTree", "MergeSorted")
            .map(name -> Path.of("../../exercises/examples", name + ".java"))
            .flatMap(file -> ExerciseFiles.jars(file).stream())
            .toList();
    List<String> ids =
        List.of(
            "are-reverses", "index-from-right", "reverse-array", "flatten-tree", "merge-sorted");
    worker = SharedWorker.start(Assignment.of(ids, jars));
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.driver().quit();
    }
    if (worker != null) {
      worker.close();
    }
  }

  @BeforeEach
  void desktop() {
    browser.emulate(1280, "screen", "light");
  }

  @AfterEach
  void noErrorAndNoNetwork() throws IOException {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests()).noneMatch(url -> url.startsWith("http"));
  }

  @Test
  void eachStepShowsItsLineItsFramesAndItsCursors() throws IOException {
    openRun(code(DIRECT), "are-reverses", "[1, 2]", "[2, 1]");
    assertThat(story()).isEqualTo("The run starts in areReverses with vs = [1, 2], ws = [2, 1].");

    press("t");
    assertThat(story()).isEqualTo("Turning pointvisit returns Back([2, 1], true) to visit.");
    assertThat(line()).isEqualTo("8");
    assertThat(browser.visible(".frame small"))
        .containsExactly("line 8", "waits at line 9", "waits at line 9", "waits at line 4");
    assertThat(cursors()).containsExactlyInAnyOrder("xs end", "ys 2", "↩.rest 2");

    press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(line()).isEqualTo("11");
    assertThat(browser.visible(".running li"))
        .containsExactly("xs = [2]", "ys = [2, 1]", "back = Back([2, 1], true)", "same = true");
    assertThat(browser.visible(".running .got"))
        .containsExactly("visit returned Back([2, 1], true)");

    press(Keys.ARROW_LEFT);
    assertThat(story()).isEqualTo("visit sets back = Back([2, 1], true).");
    browser.find(".stepper input").sendKeys(Keys.END);
    assertThat(story()).isEqualTo("areReverses returns true.");
  }

  @Test
  void aContinuationShowsWhatItHoldsUnderItsNameInTheTrace() throws IOException {
    openRun(code(CONTINUED), "are-reverses", "[1, 2]", "[2, 1]");

    press("t");
    assertThat(story()).endsWith("walk applies continuation_2 with ys = [2, 1].");
    assertThat(browser.visible(".running li"))
        .containsExactly("ys = [2, 1]", "x = 2", "k = continuation_1");
    assertThat(browser.visible(".scope.continuation:not(.frame) li"))
        .containsExactly("x = 1", "k = continuation_0");
  }

  @Test
  void aReportJumpsToTheStepThatBrokeTheRule() throws IOException {
    SubmissionCode code = code(TWO_WALKS);
    open(PAGE.render(SampleReports.report(graded(code)), code.sources()));

    browser.driver().findElements(By.cssSelector("button.fault")).stream()
        .filter(button -> button.getText().equals("A second traversal"))
        .findFirst()
        .orElseThrow()
        .sendKeys(Keys.ENTER);
    assertThat(line()).isEqualTo("7");
    assertThat(story()).contains("A second traversal", "indexFromRight sets vs = ");
    assertThat(browser.visible(".running li")).noneMatch(variable -> variable.startsWith("rest"));
  }

  @Test
  void aBlamedLineThatTakesNoStepLeadsToTheStepAfterIt() throws IOException {
    String source =
        """
        public class Mine implements IndexFromRight {
          public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
            return walk(vs, new HashMap<>(), index);
          }
          <T> Optional<T> walk(ConsList<T> xs, Map<Integer, T> seen, int index) {
            if (xs.isEmpty()) return Optional.ofNullable(seen.get(seen.size() - 1 - index));
            seen.put(seen.size(), xs.head());
            return walk(xs.tail(), seen, index);
          }
        }
        """;
    openRun(code(source), "index-from-right", "[1, 2]", "0");

    press("r");
    assertThat(story()).startsWith("An intermediate structure");
  }

  @Test
  void anExceptionIsShownWhereItIsThrownAndAsItLeavesEachCall() throws IOException {
    openRun(code(DIRECT.replaceAll("if \\(back.rest.*", "")), "are-reverses", "[1]", "[]");

    press("r");
    assertThat(line()).isEqualTo("11");
    assertThat(story()).matches("The exceptionvisit throws \\w+Exception to areReverses\\.");
    press(Keys.ARROW_RIGHT);
    assertThat(browser.visible(".running .got").get(0)).startsWith("visit threw ");
  }

  @Test
  void classesWithoutSourcesOrNamesStillHaveFramesAndCursors() throws IOException {
    SortedMap<String, byte[]> classes =
        Fixtures.compile(
            Map.of("Mine.java", Fixtures.IMPORTS + DIRECT),
            Fixtures.Compiler.JAVAC_WITHOUT_DEBUG_INFORMATION);
    openRun(new SubmissionCode(classes, new TreeMap<>()), "are-reverses", "[1, 2]", "[2, 1]");

    press("t", Keys.ARROW_RIGHT);
    assertThat(story()).isEqualTo("visit sets var3 = Back([2, 1], true).");
    assertThat(cursors()).containsExactlyInAnyOrder("var1 2", "var2 2", "var3.rest 2");
    assertThat(browser.visible(".source")).isEmpty();
  }

  @Test
  void anIndexIsACursorAndAWriteChangesItsCell() throws IOException {
    String source =
        """
        public class Mine implements ReverseArray {
          public void reverseArray(int[] a) {
            for (int i = 0, j = a.length - 1; i < j; i++, j--) {
              int saved = a[i];
              a[i] = a[j];
              a[j] = saved;
            }
          }
        }
        """;
    openRun(code(source), "reverse-array", "{7, 1, 2}");

    stepTo("writes to a cell");
    assertThat(line()).isEqualTo("5");
    assertThat(browser.visible(".cell + text")).containsExactly("2", "1", "2", "end");
    assertThat(cursors()).containsExactlyInAnyOrder("i 2", "j 2");
    press("r");
    assertThat(story()).startsWith("A loop");
    press(Keys.END);
    assertThat(story()).isEqualTo("reverseArray returns.");
    assertThat(browser.visible(".cell + text")).containsExactly("2", "1", "7", "end");
  }

  @Test
  void aTreeIsDrawnAndAFieldIsACursor() throws IOException {
    String source =
        """
        public class Mine implements FlattenTree {
          Tree<?> last;
          static int visits;
          public <T> ConsList<T> flatten(Tree<T> tree) { visits = 0; return onto(tree, ConsList.nil()); }
          <T> ConsList<T> onto(Tree<T> tree, ConsList<T> rest) {
            if (!(tree instanceof Branch<T> node)) return rest;
            visits++;
            last = tree;
            return onto(node.left(), ConsList.cons(node.value(), onto(node.right(), rest)));
          }
        }
        """;
    openRun(code(source), "flatten-tree", "Branch(Leaf(), 1, Branch(Leaf(), 2, Leaf()))");

    stepTo("visits = 2");
    assertThat(cursors()).containsExactlyInAnyOrder("tree 2", "node 2", "last 1");
  }

  @Test
  void aLinkThatIsWrittenIsDrawnAnew() throws IOException {
    String source =
        """
        public class Mine implements MergeSorted {
          public <T extends Comparable<T>> Node<T> merge(Node<T> xs, Node<T> ys) {
            if (xs == null) return ys;
            if (ys == null) return xs;
            if (ys.value.compareTo(xs.value) < 0) return merge(ys, xs);
            xs.next = merge(xs.next, ys);
            return xs;
          }
        }
        """;
    openRun(code(source), "merge-sorted", "[1]", "[2]");
    Object before = browser.evaluate("document.querySelector('.link').getAttribute('d')");

    stepTo("writes to a cell");
    assertThat(browser.visible(".running li")).containsExactly("xs = [1, 2]", "ys = [2]");
    assertThat(browser.visible(".written + text")).containsExactly("1");
    assertThat(browser.evaluate("document.querySelector('.link').getAttribute('d')"))
        .isNotEqualTo(before);
  }

  @Test
  void aStudentsTextStaysTextAtAPhonesWidthInTheDark() throws IOException {
    String markup = "</script><img src=x onerror=document.title='run'>&lt;";
    String source =
        DIRECT.replace("Back<T> all =", "String s = \"" + markup + "\\u202e\"; Back<T> all =");
    browser.emulate(360, "screen", "dark");
    openRun(code(source), "are-reverses", "[1, 2, 3, 4, 5, 6, 7, 8]", "[1]");

    press(Keys.ARROW_RIGHT);
    assertThat(story()).contains(markup + "\\u202E");
    assertThat(browser.visible(".source [aria-current]").get(0)).contains(markup);
    assertThat(browser.driver().getTitle()).isNotEqualTo("run");
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }

  @Test
  void aPageWhoseScoreIsChangedKeepsItsStepper() throws IOException {
    SubmissionCode code = code(TWO_WALKS);
    String page = PAGE.render(SampleReports.report(graded(code)), code.sources());
    var score = SampleReports.exerciseScore("index-from-right", Verdict.REJECTED, null);
    open(new ScoreSection().replace(page, SampleReports.submissionScore("student-01", score)));

    browser.find(".stepper .next").click();
    assertThat(story()).isEqualTo("indexFromRight sets n = 0.");
  }

  @Test
  void withoutScriptsThePictureAndTheTraceRemain() throws IOException {
    SubmissionCode code = code(TWO_WALKS);
    String page = PAGE.render(SampleReports.report(graded(code)), code.sources());
    open(page.replaceAll("(?s)<script>.*</script>", ""));

    assertThat(browser.visible(".stepper")).isEmpty();
    assertThat(browser.visible("figure > svg")).isNotEmpty();
    assertThat(browser.visible("details > pre")).anyMatch(text -> text.contains("loop_line_4"));
  }

  @Test
  void aRunWithoutEndIsCutAndAddsUnder50kB() throws IOException {
    String filler = "    int a = 0; // " + "<".repeat(150) + "\n    a++;\n";
    String source =
        TWO_WALKS.replace(
            "int n = 0;", "int n = 0; while (n < 1) {\n" + ("{" + filler + "}").repeat(60) + "}");
    SubmissionCode code = code(source);
    ExerciseResult result = graded(code);
    ExerciseResult plain = SharedWorker.finding(worker, code, result.id());
    String page = PAGE.render(SampleReports.report(result), code.sources());
    String without = PAGE.render(SampleReports.report(plain), code.sources());

    assertThat(without).doesNotContain("<script", "script-src");
    assertThat(page.getBytes(UTF_8).length - without.getBytes(UTF_8).length)
        .isBetween(40_000, 50_000);
    open(page);
    browser.find(".stepper input").sendKeys(Keys.END);
    assertThat(story()).contains("The run goes on");
  }

  @Test
  void aLogThatCouldLeaveItsAttributeIsDropped() {
    Trace trace = SampleReports.trace(List.of());
    var log = new Trace.StepLog("['><img src=x>]", List.of());
    ExerciseResult result =
        ExerciseResult.builder("reverse", Verdict.WRONG)
            .trace(new Trace(trace.input(), trace.lines(), List.of(), List.of(), List.of(), log))
            .build();

    assertThat(PAGE.render(SampleReports.report(result), new TreeMap<>()))
        .doesNotContain("<img src=x", "data-log");
  }

  private static SubmissionCode code(String source) {
    return new SubmissionCode(
        new TreeMap<>(), new TreeMap<>(Map.of("Mine.java", Fixtures.IMPORTS + source)));
  }

  private static ExerciseResult graded(SubmissionCode code) {
    return worker.gradeWithSteps(code).stream()
        .filter(result -> result.verdict() != Verdict.MISSING)
        .findFirst()
        .orElseThrow();
  }

  private static void openRun(SubmissionCode code, String exercise, String... input)
      throws IOException {
    Trace trace = worker.trace(code, exercise, List.of(input));
    ExerciseResult result = SharedWorker.finding(worker, code, exercise);
    open(RunPage.render(result.toBuilder().trace(trace).build(), code.sources()));
  }

  private static void open(String page) throws IOException {
    browser.open(Files.writeString(Files.createTempFile(folder, "page", ".html"), page));
  }

  private static void press(CharSequence... keys) {
    browser.find("body").sendKeys(keys);
  }

  private static void stepTo(String told) {
    List<String> seen = new ArrayList<>(List.of(story()));
    while (!seen.get(seen.size() - 1).contains(told)) {
      assertThat(seen).as("the steps before one that says %s", told).hasSizeLessThan(30);
      press(Keys.ARROW_RIGHT);
      seen.add(story());
    }
  }

  private static String story() {
    return browser.visible(".story p").get(0);
  }

  private static String line() {
    return browser.visible(".source [aria-current] i").get(0);
  }

  /** Each cursor of the running call, with the label of its cell. */
  private static List<String> cursors() {
    Object pins =
        browser.evaluate(
            "[...document.querySelectorAll('.pin:not(.waiting)')]"
                + ".map(pin => pin.textContent + ' ' + pin.dataset.on)");
    return ((List<?>) pins).stream().map(String::valueOf).toList();
  }
}
