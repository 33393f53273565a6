package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;
import taba.grader.model.UsageException;
import taba.grader.report.score.ScoredSubmission;
import taba.grader.support.AtomicFileWriter;
import taba.grader.support.StorageException;

class ResultsFolderTest {
  private static final String NAME = "étudiant 01+%#";
  private static final ScoredSubmission SCORED = Examples.scored(NAME);
  private static final BatchResults RESULTS =
      new BatchResults(
          "Lab 3",
          7,
          List.of(SCORED.scores()),
          List.of(new Fault("student-02", Student.UNKNOWN, "It crashed.")),
          List.of("A note."));

  @TempDir Path dir;
  private ResultsPaths paths;

  @BeforeEach
  void storeAClass() {
    paths = new ResultsPaths(dir.resolve("results"));
    try (ResultsFolder folder = ResultsFolder.open(paths.root())) {
      folder.beginBatch();
      folder.store("key", SCORED.report(), "page", SCORED.scores());
      folder.finishBatch(RESULTS, out -> out.write('x'), new RunTimings(1, 0, new TreeMap<>()));
      assertThat(folder.reported()).containsExactly(NAME);
    }
  }

  @Test
  void whatIsWrittenReadsBackWhole() throws IOException {
    assertThat(ResultsReader.scores(paths.root())).isEqualTo(RESULTS);
    assertThat(Files.readString(paths.report(NAME))).isEqualTo(ReportJson.text(SCORED.report()));
    assertThat(Schema.errors(Files.readString(paths.scores()))).isEmpty();
    assertThat(Files.readString(paths.report(NAME))).contains("\"score\": 10,", "\"score\": 2.5,");
  }

  @Test
  void scoresOpenAsAnEditorSavesThemAndWithFieldsAddedLater() throws IOException {
    String json = Files.readString(paths.scores()).replace("\"title\"", "\"new\": [{}], \"title\"");
    Files.writeString(paths.scores(), json.replace("\n", "\r\n"), UTF_16);
    assertThat(ResultsReader.scores(paths.root())).isEqualTo(RESULTS);
  }

  @Test
  void aLaterFormatIsNeitherReadNorOverwritten() throws IOException {
    Files.writeString(paths.scores(), "{\"submissions\": [{}], \"schemaVersion\": 2}");

    refused(() -> ResultsReader.scores(paths.root()), "later taba (schemaVersion 2");

    refused(() -> ResultsFolder.open(paths.root()), "later taba");
  }

  @Test
  void damageIsNamed() throws IOException {
    String json = Files.readString(paths.scores());
    Files.writeString(paths.scores(), json.substring(0, json.length() / 2));
    refused(() -> ResultsReader.scores(paths.root()), "is damaged: it is not JSON at line");
    Files.writeString(paths.scores(), json.replace("12.5", "\"12.5\""));
    refused(
        () -> ResultsReader.scores(paths.root()), "\"score\" has a wrong type or value at line");
    Files.writeString(paths.scores(), "{\"schemaVersion\": \"1\"}");
    refused(() -> ResultsReader.scores(paths.root()), "\"schemaVersion\" is not a number");
    refused(() -> ResultsReader.scores(paths.reports()), "has no scores.json");

    refused(() -> paths.report("../scores"), "cannot be the name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "score": 12.5,        | ''                  | "score" is missing
      "score": 12.5,        | "score": null,      | "score" is missing
      "seed": 7,            | ''                  | "seed" is missing
      "seed": 7,            | "seed": 7.5,        | "seed" has a wrong type or value
      "late": true          | "other": true       | "late" is missing
      "id": "101"           | "id": 101           | "id" has a wrong type or value
      "verdict": "wrong"    | "verdict": "fine"   | "verdict" has a wrong type or value
      "verdict": "wrong"    | "verdict": 0        | "verdict" has a wrong type or value
      "submissions": [      | "submissions": [null, | "submissions" is missing
      "submissions": [      | "others": [         | "submissions" is missing
      """)
  void aMissingOrMistypedFieldIsNeverGivenADefault(String intact, String damaged, String cause)
      throws IOException {
    Files.writeString(paths.scores(), Files.readString(paths.scores()).replace(intact, damaged));
    refused(() -> ResultsReader.scores(paths.root()), cause);
  }

  @Test
  void theScoresOfAnUnfinishedRunAreNotHandedOut() {
    try (ResultsFolder folder = ResultsFolder.open(paths.root())) {
      folder.beginBatch();
    }
    refused(() -> ResultsReader.scores(paths.root()), "has not finished");
  }

  @Test
  void aReportIsCurrentOnlyUnderItsKeyAndWhileItsFilesAreIntact() throws IOException {
    try (ResultsFolder folder = ResultsFolder.open(paths.root())) {
      assertThat(folder.cached(NAME, "other")).isEmpty();
      for (Path file : List.of(paths.report(NAME), paths.page(NAME), paths.cacheEntry(NAME))) {
        assertThat(folder.cached(NAME, "key")).contains(SCORED.scores());
        byte[] intact = Files.readAllBytes(file);
        byte[] damaged = intact.clone();
        damaged[damaged.length / 2] ^= 1;
        Files.write(file, damaged);
        assertThat(folder.cached(NAME, "key")).isEmpty();
        Files.delete(file);
        assertThat(folder.cached(NAME, "key")).isEmpty();
        Files.write(file, intact);
      }
    }
  }

  @Test
  void aWriteThatFailsHalfwayLeavesTheOldFileAndNoDraft() throws IOException {
    Files.writeString(paths.drafts().resolve("77"), "left by a killed run");

    AtomicFileWriter.Content tooMuch =
        out -> {
          out.write('{');
          throw new IOException("No space left on device");
        };
    try (ResultsFolder folder = ResultsFolder.open(paths.root())) {
      assertThatThrownBy(() -> folder.write(paths.scores(), tooMuch))
          .isInstanceOf(StorageException.class)
          .hasMessageContaining("scores.json: No space left on device");
    }
    assertThat(ResultsReader.scores(paths.root())).isEqualTo(RESULTS);
    assertThat(paths.drafts()).isEmptyDirectory();
  }

  @Test
  void someoneElsesFilesAreLeftAlone() throws IOException {
    Path page = Files.writeString(dir.resolve("index.html"), "The course's home page");
    refused(() -> ResultsFolder.open(dir), "index.html was not written by taba");
    refused(() -> ResultsFolder.open(page), "is a file, not a folder");
  }

  @Test
  void aCheckLeavesAClassAsItIs() {
    try (ResultsFolder folder = ResultsFolder.open(paths.root())) {
      refused(() -> new CheckResultWriter(folder, NAME), "would replace the report of " + NAME);
      refused(() -> new CheckResultWriter(folder, "Student-02"), "holds the results of a class");
    }
    check(paths.root(), "student-03");
    assertThat(paths.report("student-03")).exists();
    assertThat(ResultsReader.scores(paths.root())).isEqualTo(RESULTS);
  }

  @Test
  void checksIntoOneFolderAreAllListed() {
    List.of("b", "a", "b").forEach(name -> check(dir.resolve("checks"), name));
    assertThat(ResultsReader.scores(dir.resolve("checks")).submissions())
        .extracting(SubmissionScore::submission)
        .containsExactly("a", "b");
  }

  private static void check(Path out, String name) {
    ScoredSubmission scored = Examples.scored(name);
    try (ResultsFolder folder = ResultsFolder.open(out)) {
      new CheckResultWriter(folder, name)
          .store(scored.report(), "<!DOCTYPE html><footer>Graded by taba 1", scored.scores());
    }
  }

  private static void refused(ThrowingCallable attempt, String cause) {
    assertThatThrownBy(attempt).isInstanceOf(UsageException.class).hasMessageContaining(cause);
  }
}
