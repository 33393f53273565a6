package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.Solutions.judged;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem.Counterexample;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Rule;
import taba.spi.Style;

/** What a student is told. */
class FeedbackTest {
  static final Map<String, Fixtures.Case> CORPUS =
      Fixtures.cases("corpus", Fixtures.Compiler.JAVAC).stream()
          .collect(Collectors.toMap(Fixtures.Case::toString, one -> one));

  static ExerciseResult corpus(String name) {
    return SharedWorker.finding(CORPUS.get(name).code(), CORPUS.get(name).exercise());
  }

  @Test
  void aSecondTraversalNamesBothWalksAndTheFigures() {
    ExerciseResult finding = corpus("first-and-last/CountThenIndex");
    assertThat(finding.violations())
        .extracting(Violation::rule)
        .containsExactly(Rule.TRAVERSALS, Rule.CALLS);
    assertThat(finding.violations().get(0).message())
        .isEqualTo(
            "On 256 elements, the list is walked twice: by `size` (CountThenIndex.java:21) and again"
                + " by `get` (CountThenIndex.java:25). Only the way back may walk it again.");
    assertThat(finding.violations().get(0).places())
        .extracting(SourceLocation::line)
        .containsExactly(21, 25);
    assertThat(finding.growth()).last().isEqualTo(new CallsAtSize(256, 511, 256, 255L));
    assertThat(finding.hint()).isNotBlank();
  }

  @Test
  void quadraticCallsAreTheRootCause() {
    ExerciseResult finding = corpus("reverse/NaiveAppend");
    assertThat(finding.mistake()).isEqualTo(Mistake.TOO_MANY_CALLS);
    assertThat(finding.violations().get(0).message())
        .contains(
            "calls on 64 elements; 64 allowed", "`append` (NaiveAppend.java:21) is started again");
  }

  @Test
  void anIntermediateStructureIsNamedWithItsSize() {
    assertThat(corpus("eta-names/StackOfNames").violations().get(0).message())
        .startsWith("On a term of depth 256, `etaNames` (StackOfNames.java:")
        .contains("fills a Stack with 256 elements");
  }

  @Test
  void aFailureBeyondTheSmallInputsIsShrunkTheSameWayEachTime() {
    SubmissionCode code =
        Solutions.after("if (vs.foldLeft(0, (n, v) -> n + 1) > 9) return Optional.empty();", "");
    ExerciseResult finding = SharedWorker.finding(code, Solutions.EXERCISE);
    Counterexample example = finding.problem().counterexample();
    assertThat(example.input().get(0).split(",", -1)).hasSize(10);
    assertThat(example.actual()).isEqualTo("Optional.empty");
    assertThat(example.expected()).startsWith("Optional[(");
    assertThat(SharedWorker.finding(code, Solutions.EXERCISE)).isEqualTo(finding);
  }

  @Test
  void aFailureOnLargeInputsOnlyIsFoundAtItsSmallestSize() {
    ExerciseResult finding =
        judged("if (vs.foldLeft(0, (n, v) -> n + 1) > 40) return Optional.empty();");
    assertThat(finding.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(finding.problem().counterexample().input().get(0).split(",", -1)).hasSize(41);
  }

  @Test
  void anExceptionComesWithTheStudentsLine() {
    ExerciseResult finding = judged("vs.head();");
    assertThat(finding.problem().message())
        .endsWith("It throws NoSuchElementException: head of the empty list (Answer.java:2).");
    assertThat(finding.problem().counterexample().input()).containsExactly("[]");
  }

  @Test
  void leftoverStateIsNamedAsTheCause() {
    for (String name :
        List.of("index-from-right/StaticCounterNotReset", "reverse/StaticResultNotReset")) {
      assertThat(corpus(name).mistake()).isEqualTo(Mistake.LEFTOVER_STATE);
      assertThat(corpus(name).problem().message()).startsWith("The field ");
    }
    assertThat(corpus("palindrome/MiddleNotSkipped").mistake())
        .isNotEqualTo(Mistake.LEFTOVER_STATE);
  }

  @Test
  void comparingByIdentityIsNamedAsTheCause() {
    for (String name :
        List.of(
            "are-reverses/IdentityComparison",
            "eta-names/NamesComparedByIdentity",
            "is-self-convolution/ComparesWithDoubleEquals")) {
      ExerciseResult finding = corpus(name);
      assertThat(finding.mistake()).as(name).isEqualTo(Mistake.IDENTITY_COMPARISON);
      assertThat(finding.problem().places()).hasSize(1);
    }
  }

  @Test
  void printingAWholeListKeepsThePointsAndGetsANote() {
    ExerciseResult result = judged("System.out.println(\"given \" + vs);");
    assertThat(result.verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(result.note()).startsWith("The printing at Answer.java:2 ").doesNotContain("\n");
    assertThat(result.printed()).isEqualTo("given [1, 2, 3, 4]\n");
    assertThat(result.growth())
        .allSatisfy(at -> assertThat(at.calls()).isLessThanOrEqualTo(at.budget()));
  }

  @Test
  void aLoopThatOnlyPrintsIsNamedInTheNote() {
    ExerciseResult result =
        judged("for (var c = vs; !c.isEmpty(); c = c.tail()) System.out.println(c.head());");
    assertThat(result.verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(result.note()).startsWith("The code at Answer.java:2 ");
  }

  @Test
  void printingThatWalksNothingGetsNoNote() {
    ExerciseResult result = judged("System.out.println(\"-\".repeat(200));");
    assertThat(result.verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(result.note()).isNull();
  }

  @Test
  void textThatTheAnswerDependsOnIsNamedAsTheCause() {
    ExerciseResult result = judged("if (vs.toString().equals(\"[]\")) return Optional.empty();");
    assertThat(result.mistake()).isEqualTo(Mistake.PRINTS_LIST);
    assertThat(result.violations().get(0).message())
        .startsWith("The code in `firstAndLast` (Answer.java:2) turns a whole list into text");
  }

  @Test
  void aLogThatOverflowsOnLongInputsIsStillAFailure() {
    ExerciseResult result =
        Solutions.judged(
            "int[] log = new int[100]; int i = 0; for (var c = vs; !c.isEmpty(); c = c.tail()) { log[i++] = 1; System.out.println(c); }");
    assertThat(result.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(result.hint()).contains("the trace is of a small example that passes");
  }

  @Test
  void aDraftDoesNotHideTheCompileErrorOfTheRealSolution() {
    SortedMap<String, String> sources = new TreeMap<>();
    sources.put("Draft.java", Fixtures.IMPORTS + Solutions.source("Draft", "return null;", ""));
    sources.put("Real.java", Fixtures.IMPORTS + Solutions.source("Real", "int x = \"\";", ""));
    ExerciseResult result =
        SharedWorker.finding(new SubmissionCode(new TreeMap<>(), sources), Solutions.EXERCISE);
    assertThat(result.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(result.note()).contains("Real.java:2 does not compile");
  }

  @Test
  void aClassThatForgetsTheInterfaceIsPointedOut() {
    String source = Solutions.source("Answer", "", "").replace("implements FirstAndLast", "");
    ExerciseResult finding =
        SharedWorker.finding(Fixtures.code("Answer", source), Solutions.EXERCISE);
    assertThat(finding.verdict()).isEqualTo(Verdict.MISSING);
    assertThat(finding.hint()).contains("implements FirstAndLast");
  }

  @Test
  void aMissingConstructorIsPointedOut() {
    ExerciseResult finding = judged("", "Answer(int unused) {}");
    assertThat(finding.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(finding.mistake()).isEqualTo(Mistake.NO_CONSTRUCTOR);
    assertThat(judged("", "private Answer() {}").verdict()).isEqualTo(Verdict.ACCEPTED);
  }

  @Test
  void onlyAStubThatAnswersNothingIsMissing() {
    String unsupported = "throw new UnsupportedOperationException(\"TODO\");";
    assertThat(judged(unsupported)).isEqualTo(ExerciseResult.missing(Solutions.EXERCISE));
    assertThat(judged("if (!vs.isEmpty()) " + unsupported).verdict()).isEqualTo(Verdict.WRONG);
    assertThat(judged("List.of().add(1);").verdict()).isEqualTo(Verdict.WRONG);
  }

  @Test
  void theStyleIsNamed() {
    assertThat(corpus("index-from-right/IndexDs").style()).isEqualTo(Style.DIRECT);
    assertThat(corpus("index-from-right/IndexCps").style()).isEqualTo(Style.CONTINUATIONS);
    assertThat(corpus("index-from-right/IndexCbFoldLeft").style()).isEqualTo(Style.FOLD);
    assertThat(corpus("index-from-right/IndexTafaLoops").style()).isEqualTo(Style.TAFA);
    assertThat(corpus("common-suffix/ThereForthAgain").style()).isEqualTo(Style.TAFA);
  }

  @Test
  void anAssignmentCanRequireAStyle() {
    String id = "index-from-right";
    var task = new Assignment.Task(id, BigDecimal.TEN, BigDecimal.ZERO, Style.TAFA);
    var asked =
        new Assignment(
            "", List.of(task), 1, RunLimits.DEFAULT, Assignment.Feedback.FULL, List.of(), null);
    try (WorkerClient judge = SharedWorker.start(asked)) {
      assertThat(
              SharedWorker.finding(judge, CORPUS.get(id + "/IndexTafaLoops").code(), id).verdict())
          .isEqualTo(Verdict.ACCEPTED);
      ExerciseResult direct = SharedWorker.finding(judge, CORPUS.get(id + "/IndexDs").code(), id);
      assertThat(direct.verdict()).isEqualTo(Verdict.REJECTED);
      assertThat(direct.violations()).extracting(Violation::rule).containsExactly(Rule.STYLE);
    }
  }
}
