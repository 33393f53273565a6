package taba.grader.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.GraderFault;
import taba.grader.model.Mistake;
import taba.grader.model.UsageException;
import taba.grader.model.Verdict;
import taba.grader.report.store.Examples;
import taba.grader.report.store.ResultsPaths;
import taba.grader.report.store.ResultsReader;
import taba.grader.report.store.Snapshot;
import taba.grader.support.StorageException;

class BatchGraderTest {
  private static final ScoreAdjuster UNADJUSTED =
      (entries, assignment, folder) -> results -> results;
  private static final Assignment ASSIGNMENT = Examples.assignment(Feedback.FULL);

  @TempDir Path dir;
  private Path inbox;
  private Path out;

  @BeforeEach
  void handIn() throws IOException {
    inbox = Files.createDirectory(dir.resolve("inbox"));
    out = dir.resolve("results");
    for (String student : List.of("a", "b", "c")) {
      handIn(student, "class " + student + " {}");
    }
  }

  @Test
  void aSecondRunStartsNoJudgeAndChangesNothing() {
    FakeWorkerClients first = new FakeWorkerClients();
    BatchResults results = grade(first, 2).results();
    assertThat(first.shown).hasSize(3);
    assertThat(first.open).hasValue(0);
    assertThat(ResultsReader.scores(out)).isEqualTo(results);
    Map<String, String> before = Snapshot.of(out);

    FakeWorkerClients second = new FakeWorkerClients();
    assertThat(grade(second, 2)).isEqualTo(new BatchOutcome(results, 3, List.of()));
    assertThat(second.started).hasValue(0);
    assertThat(Snapshot.of(out)).isEqualTo(before);
  }

  @Test
  void onlyAChangedSubmissionOrALostReportIsGradedAgain() throws IOException {
    grade(new FakeWorkerClients(), 1);
    handIn("a", "class Better {}");
    Files.delete(new ResultsPaths(out).report("c"));
    FakeWorkerClients workers = new FakeWorkerClients();
    grade(workers, 1);
    assertThat(workers.shown).containsExactly("class Better {}", "class c {}");
  }

  @Test
  void anotherAssignmentGradesEveryoneAgainAndItsFeedbackLevelHoldsInEveryFile()
      throws IOException {
    grade(new FakeWorkerClients(), 1);
    assertThat(Files.readString(new ResultsPaths(out).page("a"))).contains("Count on the way back");
    FakeWorkerClients workers = new FakeWorkerClients();
    new BatchGrader(Examples.assignment(Feedback.VERDICTS), workers, new ProgressListener() {})
        .grade(inbox, out, 1, UNADJUSTED);
    assertThat(workers.shown).hasSize(3);
    assertThat(Snapshot.of(out).values())
        .noneMatch(text -> text.contains("Count on the way back") || text.contains("walked twice"));
  }

  @Test
  void aFaultIsNoZeroOverwritesNothingAndIsTriedAgain() throws IOException {
    grade(new FakeWorkerClients(), 1);
    String earlier = Files.readString(new ResultsPaths(out).report("a"));
    handIn("a", "class Trouble {}");
    handIn("d", "class Trouble {}");
    handIn("e", "class e {}");
    FakeWorkerClients failing =
        new FakeWorkerClients(
            source -> {
              if (source.contains("Trouble")) {
                throw new GraderFault("It crashed.");
              }
            });
    grade(failing, 1);
    BatchResults results = ResultsReader.scores(out);
    assertThat(results.faults()).extracting(Fault::submission).containsExactly("a", "d");
    assertThat(results.faults().get(0).message()).contains("It crashed.", "earlier run is kept");
    assertThat(results.submissions())
        .extracting(SubmissionScore::submission)
        .containsExactly("b", "c", "e");
    assertThat(new ResultsPaths(out).report("a")).hasContent(earlier);
    assertThat(new ResultsPaths(out).report("d")).doesNotExist();
    assertThat(failing.started).as("a fresh judge after each failure").hasValue(3);
    assertResumesAsIfUndisturbed(2);
  }

  @Test
  void aWriteThatFailsEndsTheRunAndTheNextOneResumes() throws IOException {
    Path obstacle = Files.createDirectories(new ResultsPaths(out).report("b"));
    FakeWorkerClients workers = new FakeWorkerClients();
    assertThatThrownBy(() -> grade(workers, 1)).isInstanceOf(StorageException.class);
    assertThat(workers.open).hasValue(0);
    assertThatThrownBy(() -> ResultsReader.scores(out)).hasMessageContaining("not finished");
    Files.delete(obstacle);
    assertResumesAsIfUndisturbed(2);
  }

  @Test
  void whatAJudgeSaysAfterAnInterruptIsNotStored() {
    AtomicReference<BatchGrader> run = new AtomicReference<>();
    FakeWorkerClients workers =
        new FakeWorkerClients(
            source -> {
              if (source.equals("class c {}")) {
                run.get().cancel();
              }
            });
    run.set(new BatchGrader(ASSIGNMENT, workers, new ProgressListener() {}));
    assertThatThrownBy(() -> run.get().grade(inbox, out, 1, UNADJUSTED))
        .isInstanceOf(CancellationException.class);
    assertThat(workers.open).hasValue(0);
    assertResumesAsIfUndisturbed(1);
  }

  @Test
  void aWithdrawnSubmissionKeepsItsReportButLeavesTheScores() throws IOException {
    grade(new FakeWorkerClients(), 1);
    Files.delete(inbox.resolve("b.java"));
    BatchResults results = grade(new FakeWorkerClients(), 1).results();
    assertThat(results.submissions())
        .extracting(SubmissionScore::submission)
        .containsExactly("a", "c");
    assertThat(results.notes()).anyMatch(note -> note.endsWith("reports are kept: b."));
    assertThat(new ResultsPaths(out).report("b")).exists();
  }

  @Test
  void anUnreadableSubmissionIsInvalidThroughoutAndTroublesNoJudge() throws IOException {
    Files.write(inbox.resolve("d.jar"), new byte[0]);
    FakeWorkerClients workers = new FakeWorkerClients();
    SubmissionScore submissionScore = grade(workers, 1).results().submissions().get(3);
    assertThat(submissionScore.exercises())
        .hasSize(5)
        .allMatch(
            mark -> mark.verdict() == Verdict.INVALID && mark.mistake() == Mistake.UNREADABLE);
    assertThat(workers.shown).hasSize(3);
  }

  @Test
  void resultsInsideTheDownloadAreNoSubmission() throws IOException {
    handIn("results", "class Namesake {}");
    out = inbox.resolve("results");
    BatchResults first = grade(new FakeWorkerClients(), 1).results();
    assertThat(first.submissions())
        .extracting(SubmissionScore::submission)
        .containsExactly("a", "b", "c", "results");
    assertThat(grade(new FakeWorkerClients(), 1)).isEqualTo(new BatchOutcome(first, 4, List.of()));
  }

  @Test
  void resultsMayNotBeTheDownloadItselfNorLieInAStudentsFolder() throws IOException {
    Files.createDirectories(inbox.resolve("d/src"));
    for (Path mixed : List.of(inbox, inbox.resolve("d/results"), inbox.resolve("d"))) {
      out = mixed;
      assertThatThrownBy(() -> grade(new FakeWorkerClients(), 1))
          .isInstanceOf(UsageException.class);
      assertThat(out.resolve("reports")).doesNotExist();
    }
  }

  @Test
  void anEarlierResultsFolderInTheDownloadIsPassedOver() {
    out = inbox.resolve("first");
    grade(new FakeWorkerClients(), 1);
    out = dir.resolve("second");

    BatchResults results = grade(new FakeWorkerClients(), 1).results();

    assertThat(results.submissions())
        .extracting(SubmissionScore::submission)
        .containsExactly("a", "b", "c");
    assertThat(results.notes())
        .containsExactly("first holds the results of an earlier run, and was not graded.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.html", "b.json"})
  void aReportThatTabaDidNotWriteIsNotOverwritten(String name) throws IOException {
    Path own =
        Files.writeString(Files.createDirectories(out.resolve("reports")).resolve(name), "{}");
    FakeWorkerClients workers = new FakeWorkerClients();

    assertThatThrownBy(() -> grade(workers, 1))
        .hasMessageContaining(name + " was not written by taba");

    assertThat(own).hasContent("{}");
    assertThat(workers.shown).isEmpty();
  }

  private void assertResumesAsIfUndisturbed(int left) {
    FakeWorkerClients workers = new FakeWorkerClients();
    grade(workers, 1);
    assertThat(workers.shown).hasSize(left);
    Path calm = dir.resolve("calm");
    new BatchGrader(ASSIGNMENT, new FakeWorkerClients(), new ProgressListener() {})
        .grade(inbox, calm, 3, UNADJUSTED);
    assertThat(Snapshot.of(out)).isEqualTo(Snapshot.of(calm));
  }

  private void handIn(String student, String source) throws IOException {
    Files.writeString(inbox.resolve(student + ".java"), source);
  }

  private BatchOutcome grade(FakeWorkerClients workers, int jobs) {
    return new BatchGrader(ASSIGNMENT, workers, new ProgressListener() {})
        .grade(inbox, out, jobs, UNADJUSTED);
  }
}
