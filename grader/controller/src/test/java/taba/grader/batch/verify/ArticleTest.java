package taba.grader.batch.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import taba.grader.SharedWorker;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.batch.verify.VerificationResult.Program;
import taba.grader.model.Assignment;

/** The grader agrees with the article, and the docs show what it measures. */
@Tag("slow")
@Tag("jdk")
class ArticleTest {
  private static final Path PAGE = Path.of("../../docs/article.md");
  private static final String HEADER =
      "| section | program | verdict | claim | calls on an example | calls on a large input |";

  private static List<VerificationResult> outcomes;

  @BeforeAll
  static void verifyEverything() {
    outcomes =
        ReferenceVerifier.verify(
            Assignment.of(ExerciseCatalog.load(List.of()).ids(), List.of()),
            SharedWorker::start,
            outcome -> {});
  }

  @Test
  void everyReferenceIsAsDeclared() {
    assertThat(outcomes).hasSize(26);
    assertThat(outcomes.stream().filter(outcome -> !outcome.passed()).map(VerificationTable::table))
        .isEmpty();
  }

  @Test
  void everyMeasuredStyleIsOneThatItsExerciseLists() {
    for (VerificationResult outcome : outcomes) {
      List<String> possible =
          outcome.exercise().styles().stream().map(style -> "accepted: " + style.id()).toList();
      assertThat(outcome.programs().stream().map(Program::verdict))
          .as(outcome.exercise().id())
          .filteredOn(verdict -> verdict.startsWith("accepted"))
          .isNotEmpty()
          .isSubsetOf(possible);
    }
  }

  @Test
  void theCommonSuffixTakesElevenCallsOnTheArticlesExample() {
    VerificationResult suffix =
        outcomes.stream()
            .filter(each -> each.exercise().id().equals("common-suffix"))
            .findFirst()
            .orElseThrow();
    assertThat(VerificationTable.table(suffix))
        .containsPattern("claim +m=6, n=5 +m=256, n=256 +verdict")
        .containsPattern("ok +ThereForthAgain +§6.2.3 +m \\+ n +11 +512 +accepted: tafa");
  }

  @Test
  void theDocsTableIsWhatVerifyMeasures() throws IOException {
    String page = Files.readString(PAGE);
    Path fresh =
        Files.writeString(
            Path.of("target/article.md"), page.substring(0, page.indexOf(HEADER)) + table());
    assertThat(page.lines())
        .as("If the change is meant, copy grader/%s to docs/", fresh)
        .containsExactlyElementsOf(Files.readAllLines(fresh));
  }

  private static String table() {
    StringBuilder table = new StringBuilder(HEADER + "\n|---|---|---|---|--:|--:|\n");
    for (VerificationResult outcome : outcomes) {
      List<String> sizes = outcome.shownSizes();
      table.append(
          "| | **%s** | | budget %s | *%s* | *%s* |\n"
              .formatted(
                  outcome.exercise().id(),
                  outcome.exercise().budget(),
                  sizes.get(0),
                  sizes.get(1)));
      for (Program program : outcome.programs()) {
        table.append(
            "| %s | [%s](../reference/src/main/java/%s.java) | %s | %s | %s |\n"
                .formatted(
                    program.section(),
                    program.type().getSimpleName(),
                    program.type().getName().replace('.', '/'),
                    program.verdict(),
                    program.claim(),
                    program.shown().stream()
                        .map(tally -> Long.toString(tally.calls()))
                        .collect(Collectors.joining(" | "))));
      }
    }
    return table.toString();
  }
}
