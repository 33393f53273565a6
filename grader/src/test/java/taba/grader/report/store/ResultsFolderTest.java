package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
          List.of(SCORED.standing()),
          List.of(new Fault("student-02", Student.UNKNOWN, "It crashed.")),
          List.of("A note."));

  @TempDir Path dir;
  private ResultsPaths layout;

  @BeforeEach
  void storeAClass() {
    layout = new ResultsPaths(dir.resolve("results"));
    try (ResultsFolder folder = ResultsFolder.open(layout.root())) {
      folder.beginClass();
      folder.store("key", SCORED.report(), "page", SCORED.standing());
      folder.finishClass(RESULTS, "overview", new RunTimings(1, Duration.ZERO, new TreeMap<>()));
      assertThat(folder.reported()).containsExactly(NAME);
    }
  }

  @Test
  void whatIsWrittenReadsBackWhole() throws IOException {
    assertThat(ResultsReader.scores(layout.root())).isEqualTo(RESULTS);
    assertThat(ResultsReader.report(layout.root(), NAME)).isEqualTo(SCORED.report());
    assertThat(Schema.errors(Files.readString(layout.scores()))).isEmpty();
    assertThat(Files.readString(layout.report(NAME))).contains("\"score\": 10,", "\"score\": 2.5,");
  }

  @Test
  void scoresOpenAsAnEditorSavesThemAndWithFieldsAddedLater() throws IOException {
    String json =
        Files.readString(layout.scores()).replace("\"title\"", "\"new\": [{}], \"title\"");
    Files.writeString(layout.scores(), json.replace("\n", "\r\n"), UTF_16);
    assertThat(ResultsReader.scores(layout.root())).isEqualTo(RESULTS);
  }

  @Test
  void aLaterFormatIsNeitherReadNorOverwritten() throws IOException {
    Files.writeString(layout.scores(), "{\"submissions\": [{}], \"schemaVersion\": 2}");
    Files.writeString(layout.report(NAME), "{\"schemaVersion\": 2}");
    refused(() -> ResultsReader.scores(layout.root()), "later taba (schemaVersion 2");
    refused(() -> ResultsReader.report(layout.root(), NAME), "later taba");
    refused(() -> ResultsFolder.open(layout.root()), "later taba");
  }

  @Test
  void damageIsNamed() throws IOException {
    String json = Files.readString(layout.scores());
    Files.writeString(layout.scores(), json.substring(0, json.length() / 2));
    refused(() -> ResultsReader.scores(layout.root()), "is damaged: it is not JSON at line");
    Files.writeString(layout.scores(), json.replace("12.5", "\"12.5\""));
    refused(() -> ResultsReader.scores(layout.root()), "\"score\" has the wrong type");
    Files.writeString(layout.scores(), "{\"schemaVersion\": \"1\"}");
    refused(() -> ResultsReader.scores(layout.root()), "\"schemaVersion\" is not a number");
    refused(() -> ResultsReader.scores(layout.reports()), "has no scores.json");
    refused(() -> ResultsReader.report(layout.root(), "nobody"), "nobody.json is missing");
    refused(() -> ResultsReader.report(layout.root(), "../scores"), "cannot be the name");
  }

  @Test
  void theScoresOfAnUnfinishedRunAreNotHandedOut() {
    try (ResultsFolder folder = ResultsFolder.open(layout.root())) {
      folder.beginClass();
    }
    refused(() -> ResultsReader.scores(layout.root()), "has not finished");
  }

  @Test
  void aReportIsCurrentOnlyUnderItsKeyAndWhileItsFilesAreIntact() throws IOException {
    try (ResultsFolder folder = ResultsFolder.open(layout.root())) {
      assertThat(folder.current(NAME, () -> "other")).isEmpty();
      for (Path file : List.of(layout.report(NAME), layout.page(NAME), layout.receipt(NAME))) {
        assertThat(folder.current(NAME, () -> "key")).contains(SCORED.standing());
        byte[] intact = Files.readAllBytes(file);
        byte[] damaged = intact.clone();
        damaged[damaged.length / 2] ^= 1;
        Files.write(file, damaged);
        assertThat(folder.current(NAME, () -> "key")).isEmpty();
        Files.delete(file);
        assertThat(folder.current(NAME, () -> "key")).isEmpty();
        Files.write(file, intact);
      }
    }
  }

  @Test
  void aWriteThatFailsHalfwayLeavesTheOldFileAndNoDraft() throws IOException {
    Files.writeString(layout.drafts().resolve("77"), "left by a killed run");
    ResultsFolder drafts = ResultsFolder.open(layout.root());
    AtomicFileWriter.Content tooMuch =
        out -> {
          out.write('{');
          throw new IOException("No space left on device");
        };
    drafts.close();
    assertThatThrownBy(() -> drafts.write(layout.scores(), tooMuch))
        .isInstanceOf(StorageException.class)
        .hasMessageContaining("scores.json: No space left on device");
    assertThat(ResultsReader.scores(layout.root())).isEqualTo(RESULTS);
    assertThat(layout.drafts()).isEmptyDirectory();
  }

  @Test
  void someoneElsesFilesAreLeftAlone() throws IOException {
    Path page = Files.writeString(dir.resolve("index.html"), "The course's home page");
    refused(() -> ResultsFolder.open(dir), "index.html is not taba's");
    refused(() -> ResultsFolder.open(page), "is a file, not a folder");
  }

  @Test
  void aCheckLeavesAClassAsItIs() {
    try (ResultsFolder folder = ResultsFolder.open(layout.root())) {
      refused(() -> new SingleResult(folder, NAME), "would replace the report of " + NAME);
      refused(() -> new SingleResult(folder, "Student-02"), "holds the results of a class");
    }
    check(layout.root(), "student-03");
    assertThat(layout.report("student-03")).exists();
    assertThat(ResultsReader.scores(layout.root())).isEqualTo(RESULTS);
  }

  @Test
  void checksIntoOneFolderAreAllListed() {
    List.of("b", "a", "b").forEach(name -> check(dir.resolve("checks"), name));
    assertThat(ResultsReader.scores(dir.resolve("checks")).standings())
        .extracting(SubmissionScore::submission)
        .containsExactly("a", "b");
  }

  private static void check(Path out, String name) {
    ScoredSubmission scored = Examples.scored(name);
    try (ResultsFolder folder = ResultsFolder.open(out)) {
      new SingleResult(folder, name).store(scored.report(), "page", scored.standing());
    }
  }

  private static void refused(ThrowingCallable attempt, String cause) {
    assertThatThrownBy(attempt).isInstanceOf(UsageException.class).hasMessageContaining(cause);
  }
}
