package taba.grader.run;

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
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Fault;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.GraderFault;
import taba.grader.model.Mistake;
import taba.grader.model.UsageException;
import taba.grader.model.Verdict;
import taba.grader.results.Examples;
import taba.grader.results.Layout;
import taba.grader.results.ResultsReader;
import taba.grader.results.Snapshot;
import taba.grader.results.StorageFailure;

class ClassRunTest {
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
    FakeJudges first = new FakeJudges();
    ClassResults results = grade(first, 2).results();
    assertThat(first.shown).hasSize(3);
    assertThat(first.open).hasValue(0);
    assertThat(ResultsReader.scores(out)).isEqualTo(results);
    Map<String, String> before = Snapshot.of(out);

    FakeJudges second = new FakeJudges();
    assertThat(grade(second, 2)).isEqualTo(new Graded(results, 3));
    assertThat(second.started).hasValue(0);
    assertThat(Snapshot.of(out)).isEqualTo(before);
  }

  @Test
  void onlyAChangedSubmissionOrALostReportIsGradedAgain() throws IOException {
    grade(new FakeJudges(), 1);
    handIn("a", "class Better {}");
    Files.delete(new Layout(out).report("c"));
    FakeJudges judges = new FakeJudges();
    grade(judges, 1);
    assertThat(judges.shown).containsExactly("class Better {}", "class c {}");
  }

  @Test
  void anotherAssignmentGradesEveryoneAgainAndItsFeedbackLevelHoldsInEveryFile()
      throws IOException {
    grade(new FakeJudges(), 1);
    assertThat(Files.readString(new Layout(out).page("a"))).contains("Count on the way back");
    FakeJudges judges = new FakeJudges();
    new ClassRun(Examples.assignment(Feedback.VERDICTS), judges, Watcher.NONE).grade(inbox, out, 1);
    assertThat(judges.shown).hasSize(3);
    assertThat(Snapshot.of(out).values())
        .noneMatch(text -> text.contains("Count on the way back") || text.contains("walked twice"));
  }

  @Test
  void aFaultIsNoZeroOverwritesNothingAndIsTriedAgain() throws IOException {
    grade(new FakeJudges(), 1);
    String earlier = Files.readString(new Layout(out).report("a"));
    handIn("a", "class Trouble {}");
    handIn("d", "class Trouble {}");
    handIn("e", "class e {}");
    FakeJudges failing =
        new FakeJudges(
            source -> {
              if (source.contains("Trouble")) {
                throw new GraderFault("It crashed.");
              }
            });
    grade(failing, 1);
    ClassResults results = ResultsReader.scores(out);
    assertThat(results.faults()).extracting(Fault::submission).containsExactly("a", "d");
    assertThat(results.faults().get(0).message()).contains("It crashed.", "earlier run is kept");
    assertThat(results.standings()).extracting(Standing::submission).containsExactly("b", "c", "e");
    assertThat(new Layout(out).report("a")).hasContent(earlier);
    assertThat(new Layout(out).report("d")).doesNotExist();
    assertThat(failing.started).as("a fresh judge after each failure").hasValue(3);
    assertResumesAsIfUndisturbed(2);
  }

  @Test
  void aWriteThatFailsEndsTheRunAndTheNextOneResumes() throws IOException {
    Path obstacle = Files.createDirectories(new Layout(out).report("b"));
    FakeJudges judges = new FakeJudges();
    assertThatThrownBy(() -> grade(judges, 1)).isInstanceOf(StorageFailure.class);
    assertThat(judges.open).hasValue(0);
    assertThatThrownBy(() -> ResultsReader.scores(out)).hasMessageContaining("not finished");
    Files.delete(obstacle);
    assertResumesAsIfUndisturbed(2);
  }

  @Test
  void whatAJudgeSaysAfterAnInterruptIsNotStored() {
    AtomicReference<ClassRun> run = new AtomicReference<>();
    FakeJudges judges =
        new FakeJudges(
            source -> {
              if (source.equals("class c {}")) {
                run.get().cancel();
              }
            });
    run.set(new ClassRun(ASSIGNMENT, judges, Watcher.NONE));
    assertThatThrownBy(() -> run.get().grade(inbox, out, 1))
        .isInstanceOf(CancellationException.class);
    assertThat(judges.open).hasValue(0);
    assertResumesAsIfUndisturbed(1);
  }

  @Test
  void aWithdrawnSubmissionKeepsItsReportButLeavesTheScores() throws IOException {
    grade(new FakeJudges(), 1);
    Files.delete(inbox.resolve("b.java"));
    ClassResults results = grade(new FakeJudges(), 1).results();
    assertThat(results.standings()).extracting(Standing::submission).containsExactly("a", "c");
    assertThat(results.notes()).anyMatch(note -> note.endsWith("reports are kept: b."));
    assertThat(new Layout(out).report("b")).exists();
  }

  @Test
  void anUnreadableSubmissionIsInvalidThroughoutAndTroublesNoJudge() throws IOException {
    Files.write(inbox.resolve("d.jar"), new byte[0]);
    FakeJudges judges = new FakeJudges();
    Standing standing = grade(judges, 1).results().standings().get(3);
    assertThat(standing.exercises())
        .hasSize(5)
        .allMatch(
            mark -> mark.verdict() == Verdict.INVALID && mark.mistake() == Mistake.UNREADABLE);
    assertThat(judges.shown).hasSize(3);
  }

  @Test
  void resultsInsideTheDownloadAreNoSubmission() throws IOException {
    handIn("results", "class Namesake {}");
    out = inbox.resolve("results");
    ClassResults first = grade(new FakeJudges(), 1).results();
    assertThat(first.standings())
        .extracting(Standing::submission)
        .containsExactly("a", "b", "c", "results");
    assertThat(grade(new FakeJudges(), 1)).isEqualTo(new Graded(first, 4));
  }

  @Test
  void resultsMayNotBeTheDownloadItselfNorLieInAStudentsFolder() throws IOException {
    Files.createDirectories(inbox.resolve("d/src"));
    for (Path mixed : List.of(inbox, inbox.resolve("d/results"))) {
      out = mixed;
      assertThatThrownBy(() -> grade(new FakeJudges(), 1)).isInstanceOf(UsageException.class);
      assertThat(out.resolve("reports")).doesNotExist();
    }
  }

  private void assertResumesAsIfUndisturbed(int left) {
    FakeJudges judges = new FakeJudges();
    grade(judges, 1);
    assertThat(judges.shown).hasSize(left);
    Path calm = dir.resolve("calm");
    new ClassRun(ASSIGNMENT, new FakeJudges(), Watcher.NONE).grade(inbox, calm, 3);
    assertThat(Snapshot.of(out)).isEqualTo(Snapshot.of(calm));
  }

  private void handIn(String student, String source) throws IOException {
    Files.writeString(inbox.resolve(student + ".java"), source);
  }

  private Graded grade(FakeJudges judges, int jobs) {
    return new ClassRun(ASSIGNMENT, judges, Watcher.NONE).grade(inbox, out, jobs);
  }
}
