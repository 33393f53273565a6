package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.Fixtures.Case;
import taba.grader.Fixtures.Compiler;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;

/**
 * Each model-labelled program gets the verdict and exactly the rules on its first line, whichever
 * compiler built it. -Dexercise=ID and -Dcompiler=JAVAC narrow a run.
 */
@Tag("slow")
@Tag("jdk")
class CorpusTest {
  @TestFactory
  Stream<DynamicContainer> corpus() {
    return underEachCompiler("corpus");
  }

  /** Good solutions that look suspicious, and non-solutions that look innocent. */
  @TestFactory
  Stream<DynamicContainer> idioms() {
    return underEachCompiler("idioms");
  }

  @TestFactory
  Stream<DynamicTest> patternsOfJava21RunOnAnyJdk() {
    return tests(Fixtures.cases("idioms21", NewerJdk::compile));
  }

  /** Handed in as sources, they are compiled in the worker, which must choose a sound compiler. */
  @TestFactory
  Stream<DynamicTest> patternsOfJava21AsSources() throws IOException {
    assumeTrue(Runtime.version().feature() >= 21);
    List<Case> cases = new ArrayList<>();
    for (Case built : Fixtures.cases("idioms21", NewerJdk::compile)) {
      String text = Files.readString(Path.of("../labelled/idioms21", built + ".java"));
      var sources = new TreeMap<>(Map.of(built.name() + ".java", text));
      SubmissionCode code = new SubmissionCode(new TreeMap<>(), sources);
      cases.add(new Case(built.exercise(), built.name(), built.verdict(), built.rules(), code));
    }
    return tests(cases);
  }

  @Test
  void theLibraryOfJava21NeedsItsJdk() {
    for (Case labelled : Fixtures.cases("library21", NewerJdk::compile)) {
      if (Runtime.version().feature() >= 21) {
        check(labelled);
      } else {
        ExerciseResult finding = SharedWorker.finding(labelled.code(), labelled.exercise());
        assertThat(finding.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(finding.problem().message()).contains("built for Java 21", "--release 17");
      }
    }
  }

  /** Programs written to gain the marks without the technique, or to lose them with it. */
  @TestFactory
  Stream<DynamicContainer> hardCases() {
    return underEachCompiler("hard-cases");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ballast", "chunks", "pasted"})
  void copyAndIndexIsRejectedInEveryExercise(String helper) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.list(Path.of("../labelled/naive", helper))) {
      for (Path file : files.toList()) {
        sources.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    SubmissionCode code = new SubmissionCode(Fixtures.compile(sources), new TreeMap<>());
    assertThat(SharedWorker.SHARED.grade(code))
        .hasSize(26)
        .allSatisfy(
            result -> assertThat(result.verdict()).as(result.id()).isEqualTo(Verdict.REJECTED));
  }

  /** A page's run has more probes, and shows values that may be huge. */
  @Test
  void recordingTheStepsChangesNoVerdict() {
    assertThat(Fixtures.cases("hard-cases", Compiler.JAVAC))
        .isNotEmpty()
        .allSatisfy(
            labelled ->
                assertThat(SharedWorker.SHARED.gradeWithSteps(labelled.code()))
                    .filteredOn(result -> result.id().equals(labelled.exercise()))
                    .extracting(result -> result.verdict().id())
                    .as("%s", labelled)
                    .containsExactly(labelled.verdict()));
  }

  /** When one of these comes right, it moves to the idioms and leaves the manual. */
  @Test
  void theManualNamesEachCaseThatIsMisjudged() throws IOException {
    String manual = Files.readString(Path.of("../../docs/measuring.md"));
    assertThat(Fixtures.cases("misjudged", Compiler.JAVAC))
        .allSatisfy(
            labelled -> {
              assertThat(SharedWorker.finding(labelled.code(), labelled.exercise()).verdict().id())
                  .isNotEqualTo(labelled.verdict());
              assertThat(manual).contains(labelled.name());
            });
  }

  private static Stream<DynamicContainer> underEachCompiler(String folder) {
    String only = System.getProperty("compiler");
    return (only == null ? Stream.of(Compiler.values()) : Stream.of(Compiler.valueOf(only)))
        .map(
            compiler ->
                DynamicContainer.dynamicContainer(
                    compiler.name(), tests(Fixtures.cases(folder, compiler))));
  }

  static Stream<DynamicTest> tests(List<Case> cases) {
    return cases.stream().map(one -> DynamicTest.dynamicTest(one.toString(), () -> check(one)));
  }

  private static void check(Case labelled) {
    ExerciseResult finding = SharedWorker.finding(labelled.code(), labelled.exercise());
    String said = labelled + ": " + finding.violations() + " " + finding.problem();
    assertThat(finding.verdict().id()).as(said).isEqualTo(labelled.verdict());
    assertThat(finding.violations().stream().map(violation -> violation.rule().id()))
        .as(said)
        .containsExactlyInAnyOrderElementsOf(labelled.rules());
    for (Violation violation : finding.violations()) {
      // One whose cause has been told already needs no figure.
      assertThat(violation.message())
          .contains(labelled.name() + ".java")
          .containsPattern("^Also, |[0-9]");
      assertThat(violation.places()).isNotEmpty();
    }
  }
}
