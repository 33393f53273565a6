package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import taba.grader.Fixtures.Case;
import taba.grader.Fixtures.Compiler;
import taba.grader.model.Finding;
import taba.grader.model.Violation;

/** Each model-labelled program gets the verdict on its first line, whichever compiler built it. */
class CorpusTest {
  @TestFactory
  Stream<DynamicContainer> corpus() {
    return underEachCompiler("corpus");
  }

  private static Stream<DynamicContainer> underEachCompiler(String folder) {
    return Stream.of(Compiler.values())
        .map(
            compiler ->
                DynamicContainer.dynamicContainer(
                    compiler.name(), tests(Fixtures.cases(folder, compiler))));
  }

  static Stream<DynamicTest> tests(List<Case> cases) {
    assertThat(cases).isNotEmpty();
    return cases.stream().map(one -> DynamicTest.dynamicTest(one.toString(), () -> check(one)));
  }

  private static void check(Case labelled) {
    Finding finding = Judges.finding(labelled.code(), labelled.exercise());
    String said = labelled + ": " + finding.violations() + " " + finding.problem();
    assertThat(finding.verdict().id()).as(said).isEqualTo(labelled.verdict());
    assertThat(finding.violations().stream().map(violation -> violation.rule().id()))
        .as(said)
        .containsAll(labelled.rules());
    for (Violation violation : finding.violations()) {
      assertThat(violation.message()).contains(labelled.name() + ".java").containsPattern("[0-9]");
      assertThat(violation.places()).isNotEmpty();
    }
  }
}
