package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Mistake;
import taba.grader.packaging.hosted.Archives;
import taba.grader.report.store.ReportJson.ExerciseJson;
import taba.grader.report.store.ResultsReader;
import taba.grader.report.store.StoredReports;

/** Grades submissions-sample, each student as source and as a JAR of class files. */
@Tag("slow")
class SamplesTest {
  private static final Path SAMPLES = Path.of("../../submissions-sample");
  private static final List<String> IDS = ExerciseCatalog.load(List.of()).ids();

  /** By student, the exercises that get each verdict. All others are missing. */
  private static final Map<String, Map<String, String>> DUE =
      Map.of(
          "student-01", Map.of("accepted", String.join(" ", IDS)),
          "student-02", Map.of("accepted", String.join(" ", IDS)),
          "student-03",
              Map.of(
                  "accepted", "eta-indices",
                  "rejected",
                      "self-convolve are-reverses convolve eta-names eta-levels index-from-right common-suffix convolve-prefixes first-and-last balanced-mobile prefixes reverse palindrome"),
          "student-04",
              Map.of(
                  "accepted",
                      "self-convolve convolve eta-names common-suffix convolve-prefixes palindrome",
                  "wrong",
                      "are-reverses eta-levels index-from-right convolve-suffixes balanced-mobile"),
          "student-05", Map.of("accepted", "self-convolve are-reverses"),
          "student-06",
              Map.of(
                  "accepted",
                      "self-convolve are-reverses convolve eta-levels first-and-last balanced-mobile",
                  "rejected", "deconvolve",
                  "stopped", "index-from-right"),
          "student-07",
              Map.of(
                  "accepted", "self-convolve are-reverses eta-names index-from-right",
                  "wrong", "first-and-last",
                  "invalid", "convolve"),
          "student-08",
              Map.of(
                  "accepted",
                      "self-convolve eta-levels eta-indices index-from-right convolve-prefixes convolve-suffixes first-and-last balanced-mobile prefixes is-self-convolution deconvolve",
                  "rejected", "are-reverses convolve eta-names reverse swap-evens-odd-length",
                  "wrong", "common-suffix palindrome"));

  @TempDir static Path folder;

  @BeforeAll
  static void grade() throws IOException {
    Path download = Files.createDirectory(folder.resolve("download"));
    PathUtils.copyDirectory(SAMPLES.toRealPath(), download);
    for (String entry : SAMPLES.toFile().list()) {
      String student = entry.replace(".java", "");
      List<Path> sources = new ArrayList<>(Archives.files(SAMPLES.resolve(entry)));
      sources.remove(SAMPLES.resolve("student-07/ConvolveTaba.java"));
      Archives.compile(sources, System.getProperty("java.class.path"), folder.resolve(student));
      Archives.jar(download.resolve("built-" + student + ".jar"), folder.resolve(student));
    }
    assertThat(Main.run("grade", download.toString(), "--out", results().toString())).isZero();
  }

  @Test
  void theFolderHoldsNothingButTheseStudents() {
    assertThat(ResultsReader.scores(results()).submissions()).hasSize(2 * DUE.size());
  }

  @ParameterizedTest
  @CsvSource({
    "student-01",
    "student-02",
    "student-03",
    "student-04",
    "student-05",
    "student-06",
    "student-07",
    "student-08"
  })
  void getsTheVerdictsThatAreDue(String student) {
    Map<String, String> due = new TreeMap<>();
    IDS.forEach(id -> due.put(id, "missing"));
    DUE.get(student)
        .forEach((verdict, ids) -> List.of(ids.split(" ", -1)).forEach(id -> due.put(id, verdict)));
    assertThat(verdicts(student)).containsExactlyEntriesOf(due);

    // A file that does not compile leaves no class in a JAR.
    due.replaceAll((id, verdict) -> verdict.equals("invalid") ? "missing" : verdict);
    assertThat(verdicts("built-" + student)).containsExactlyEntriesOf(due);
  }

  @ParameterizedTest
  @CsvSource({
    "student-03, index-from-right, SECOND_TRAVERSAL",
    "student-03, reverse, ACCUMULATOR",
    "student-04, are-reverses, IDENTITY_COMPARISON",
    "student-04, index-from-right, LEFTOVER_STATE",
    "student-04, first-and-last, NOT_IMPLEMENTED",
    "student-06, index-from-right, STEP_LIMIT"
  })
  void isToldTheCause(String student, String id, Mistake mistake) {
    assertThat(exercises(student).get(IDS.indexOf(id)).mistake()).isEqualTo(mistake);
    assertThat(exercises("built-" + student).get(IDS.indexOf(id)).mistake()).isEqualTo(mistake);
  }

  private static Path results() {
    return folder.resolve("results");
  }

  private static List<ExerciseJson> exercises(String submission) {
    return StoredReports.read(results(), submission).exercises();
  }

  private static Map<String, String> verdicts(String submission) {
    Map<String, String> verdicts = new TreeMap<>();
    exercises(submission).forEach(exercise -> verdicts.put(exercise.id(), exercise.verdict().id()));
    return verdicts;
  }
}
