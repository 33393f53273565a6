package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.CommandResult;
import taba.grader.report.store.ResultsReader;
import taba.grader.report.store.Schema;

/** {@code check} and {@code trace}, with real workers. */
@Tag("slow")
class CheckCommandTest {
  private static final Path SAMPLES = Path.of("../../submissions-sample");
  private static final String ONLY = "--exercise=index-from-right";

  @TempDir Path dir;
  private Path good;

  @BeforeEach
  void handIn() throws IOException {
    good = GoodAnswer.writeInto(dir.resolve("good")).getParent();
  }

  @Test
  void allThatIsAttemptedBeingAcceptedIsSuccess() {
    CommandResult outcome =
        InProcess.taba("check", good, ONLY, "--exercise=first-and-last", "--jobs=2");
    assertThat(outcome.exit()).as(outcome.toString()).isZero();
    assertThat(outcome.out())
        .contains("good: 10/20 points", "first-and-last  accepted", "1 missing: index-from-right");
  }

  @Test
  void aProjectsSourcesAreReportedUnderItsName() throws IOException {
    GoodAnswer.writeInto(dir.resolve("lab 3/src/main/java"));
    assertThat(InProcess.taba("check", dir.resolve("lab 3/src/main"), "first-and-last").out())
        .startsWith("lab 3: 10/10 points");
  }

  @Test
  void attemptingNothingIsNot() {
    CommandResult outcome = InProcess.taba("check", good, ONLY);
    assertThat(outcome.exit()).as(outcome.toString()).isEqualTo(1);
  }

  @Test
  void jsonIsTheReportAndNothingElse() throws IOException {
    Path out = dir.resolve("out");
    CommandResult outcome =
        InProcess.taba("check", SAMPLES.resolve("student-03"), ONLY, "--json", "--out", out);
    assertThat(outcome.exit()).as(outcome.toString()).isEqualTo(1);
    assertThat(Schema.errors(outcome.out())).isEmpty();
    assertThat(outcome.out()).contains("\"verdict\": \"rejected\"");
    assertThat(Files.readString(out.resolve("reports/student-03.html"))).contains("<svg");
    assertThat(ResultsReader.scores(out).submissions()).hasSize(1);
  }

  @Test
  void traceRunsTheInputAsTypedAndATypoIsBadUsage() {
    CommandResult traced = InProcess.taba("trace", good, "first-and-last", "[41, 42, 43]");
    assertThat(traced.exit()).as(traced.toString()).isZero();
    assertThat(traced.out()).contains("42", "43");
    assertThat(InProcess.taba("trace", good, "first-and-last", "[41, 42").exit()).isEqualTo(2);
  }

  @Test
  void anExerciseIsNamedWithOrWithoutTheOption() {
    assertThat(InProcess.taba("check", good, "first-and-last").out()).contains("10/10 points");
    CommandResult traced = InProcess.taba("trace", good, "--exercise", "first-and-last", "[41]");
    assertThat(traced.out()).contains("firstAndLast([41])");
    assertThat(InProcess.taba("trace", good).err()).contains("Name one exercise to trace");
    assertThat(InProcess.taba("check", good, "b.jar").err()).contains("grades one submission");
  }

  @Test
  void anOlderJdkSaysSoButStillShowsTheAssignment() throws IOException {
    int later = Runtime.version().feature() + 1;
    Path file = Files.writeString(dir.resolve("lab.yaml"), "javaRelease: " + later);
    CommandResult outcome = InProcess.taba("check", good, "--assignment", file);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("Install JDK " + later);
    assertThat(InProcess.taba("show", "reverse", "--assignment", file).exit()).isZero();
  }

  @Test
  void aStyleThatCannotWorkIsWarnedOf() throws IOException {
    Path file = Files.writeString(dir.resolve("lab.yaml"), "style: direct\nexercises: [prefixes]");
    CommandResult outcome = InProcess.taba("list", "--assignment", file);
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.err()).contains("Warning", "prefixes cannot be solved in the style direct");
  }

  @Test
  void anAssignmentThatShowsNoTracesGivesNone() throws IOException {
    Path file = Files.writeString(dir.resolve("lab.yaml"), "feedback: messages\n");
    CommandResult outcome = InProcess.taba("trace", good, "first-and-last", "--assignment", file);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("shows no traces");
  }
}
