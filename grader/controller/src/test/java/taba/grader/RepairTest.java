package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import taba.grader.batch.worker.Deadline;
import taba.grader.batch.worker.ForkedWorkerClient;
import taba.grader.batch.worker.SandboxMode;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.SourceLocation;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;

/** The search for a repair names the line of a slip, and no line where it cannot be sure. */
@Tag("slow")
class RepairTest {
  private static final WorkerClient THOROUGH =
      new ForkedWorkerClient(
          SharedWorker.EVERYTHING, SandboxMode.AUTO, Deadline.NONE, Repair.Effort.THOROUGH);

  /** Its lines are 2 for the first statement, 3 for the loop and 4 for the last. */
  private static final String REVERSE =
      """
      class Answer implements Reverse { public <T> ConsList<T> reverse(ConsList<T> vs) {
        ConsList<T> result = %s;
        for (var rest = vs; !rest.isEmpty(); rest = rest.tail()) result = ConsList.cons(rest.head(), result);
        %s } }
      """;

  private record Slip(String exercise, String name, String source) {
    SourceLocation place() {
      long line = source.substring(0, source.indexOf("// slip")).lines().count();
      return new SourceLocation(name + "/A.java", (int) line);
    }
  }

  @AfterAll
  static void endTheWorker() {
    THOROUGH.close();
  }

  private static List<Slip> slips() throws IOException {
    List<Slip> slips = new ArrayList<>();
    try (InputStream in = RepairTest.class.getResourceAsStream("slips.txt")) {
      String[] parts = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("=== ", -1);
      for (int i = 1; i < parts.length; i++) {
        String[] words = parts[i].split("\\s+", 3);
        String header =
            "package " + words[1] + "; import static taba.api.ConsList.*; " + Fixtures.IMPORTS;
        slips.add(new Slip(words[0], words[1], header + words[2]));
      }
    }
    return slips;
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECLIPSE"})
  void theLineOfEachKindOfSlipIsNamed(Fixtures.Compiler compiler) throws IOException {
    List<Slip> slips = slips();
    assertThat(slips).hasSizeGreaterThan(30);
    Map<String, String> sources = new TreeMap<>();
    slips.forEach(slip -> sources.put(slip.place().file(), slip.source));
    SortedMap<String, byte[]> all = Fixtures.compile(sources, compiler);
    SoftAssertions softly = new SoftAssertions();
    for (Slip slip : slips) {
      var own = new TreeMap<>(all.subMap(slip.name + "/", slip.name + "0"));
      var code = new SubmissionCode(own, new TreeMap<>());
      Repair repair = SharedWorker.finding(THOROUGH, code, slip.exercise).repair();
      softly
          .assertThat(repair == null ? null : repair.place())
          .as(slip.name)
          .isEqualTo(slip.place());
    }
    softly.assertAll();
  }

  private static ExerciseResult reverse(String start, String last) {
    SubmissionCode code = Fixtures.code("Answer", REVERSE.formatted(start, last));
    return SharedWorker.finding(THOROUGH, code, "reverse");
  }

  @Test
  void theHintTellsTheKindOfChangeAndTheRepairTellsTheChange() {
    ExerciseResult result = reverse("ConsList.nil()", "return vs;");
    assertThat(result.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(result.hint())
        .isEqualTo(
            "One small change at Answer.java:4 makes every answer right: it uses the wrong variable or value.");
    assertThat(result.repair().edit()).isEqualTo("use `result` for `vs`");
  }

  @Test
  void slipsOnTwoLinesNameNoLine() {
    ExerciseResult result = reverse("vs", "return vs;");
    assertThat(result.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(result.repair()).isNull();
  }

  @Test
  void aChangeThatFailsOnALargeInputNamesNoLine() {
    String limited = "return result.toList().size() > 300 ? ConsList.nil() : result;";
    assertThat(reverse("ConsList.nil()", limited).hint())
        .contains("Answer.java:4", "the trace is of a small example that passes");
    ExerciseResult result = reverse("vs", limited);
    assertThat(result.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(result.repair()).isNull();
  }

  @Test
  void anEditThatOpensTheWayToSomethingForbiddenIsStoppedThere(@TempDir Path dir) {
    Path file = dir.resolve("written");
    String write =
        "new java.io.FileWriter(\"%s\").close();".formatted(file.toString().replace("\\", "/"));
    String guarded =
        "if (vs != null) throw new Error(); try { " + write + " } catch (Exception e) {}";
    ExerciseResult result = reverse("ConsList.nil()", guarded + " return result;");
    assertThat(result.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(result.repair()).isNull();
    assertThat(Files.exists(file)).isFalse();
  }

  @Test
  void aBatchSearchesOnlyTheFirstWrongExercise() {
    String second =
        """
        class Second implements FirstAndLast { public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) { %s } }
        """
            .formatted(Solutions.RIGHT.replace("last.head()", "vs.head()"));
    SubmissionCode code =
        Fixtures.code("Answer", REVERSE.formatted("ConsList.nil()", "return vs;") + second);
    assertThat(THOROUGH.grade(code)).filteredOn(one -> one.repair() != null).hasSize(2);
    assertThat(SharedWorker.SHARED.grade(code)).filteredOn(one -> one.repair() != null).hasSize(1);
  }
}
