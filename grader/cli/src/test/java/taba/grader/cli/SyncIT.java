package taba.grader.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.CommandResult;
import taba.grader.Launch;
import taba.grader.gradebook.remote.FakeCanvas;
import taba.grader.gradebook.remote.FakeLms;
import taba.grader.gradebook.remote.FakeMoodle;
import taba.grader.gradebook.remote.LoopbackServer;
import taba.grader.gradebook.remote.LoopbackServer.Reply;

/** The packaged {@code taba sync}, with real grading, against servers on the loopback address. */
class SyncIT {
  private static final Map<String, String> TOKEN = Map.of("TABA_TOKEN", LoopbackServer.TOKEN);

  @TempDir Path dir;
  private String good = "";

  @BeforeEach
  void writeAssignment() throws IOException {
    good = Files.readString(GoodAnswer.writeInto(dir.resolve("good")));
    Files.writeString(
        dir.resolve("lab.yaml"),
        """
        version: 1
        points: 40
        exercises: [first-and-last]
        late:
          perDay: 10%
        """);
  }

  @Test
  void moodleIsPreviewedThenPushedAcrossAKillUnderTheCoursesPolicy() throws Exception {
    try (FakeMoodle lms = new FakeMoodle()) {
      lms.enrol(11, "Test Account", good);
      lms.enrol(12, "Test Account", "Not Java");
      lms.enrol(13, "Test Late", good).work.time = FakeLms.DUE + 60;
      lms.enrol(14, "Test Extension", good).work.time = FakeLms.DUE + 60;
      lms.accounts.get(14L).extension = FakeLms.DUE + 120;
      lms.handIn("class EndsTest {}", lms.accounts.get(14L)).time = FakeLms.DUE + 86_400;
      FakeLms.Work pasted = lms.enrol(15, "Test Text", "").work;
      pasted.files.clear();
      pasted.text = "<p>" + StringEscapeUtils.escapeHtml4(good).replace("\n", "<br>") + "</p>";
      lms.enrol(16, "Test Marked", good);
      lms.gradeByHand(16, "7");
      Files.writeString(
          dir.resolve("adjust.csv"), "student,score,reason\nstudent-12@example.com,3,Oral\n");

      CommandResult preview = run(lms, TOKEN, "--adjustments", "adjust.csv");
      assertThat(preview.exit()).as(preview.err()).isZero();
      assertThat(preview.out()).contains("6 fetched", "test-late-13 (Test Late): 36 of 40");
      assertThat(preview.out()).containsSubsequence("Flagged for review: ", "(copy ", "To be sent");
      assertThat(lms.requests).noneMatch(lms::isWrite);

      AtomicReference<Process> process = new AtomicReference<>();
      lms.inject(
          request -> lms.saves() == 2,
          1,
          real -> {
            real.get();
            process.get().destroyForcibly().onExit().join();
            return Reply.DROP;
          });
      try (Launch killed = launch(lms, TOKEN, "--push")) {
        process.set(killed.process());
        assertThat(killed.process().waitFor()).isNotZero();
      }

      CommandResult resumed = run(lms, TOKEN, "--push");
      assertThat(resumed.exit()).isEqualTo(1);
      assertThat(resumed.out())
          .contains(
              "1 fetched",
              "graded on an earlier one (1)",
              "3 sent, 2 already there, 1 not delivered",
              "test-marked-16 (Test Marked), due 40: has 7");
      assertThat(lms.accounts.keySet())
          .extracting(lms::gradeOf)
          .containsExactly("40", "3", "36", "40", "40", "7");
      assertThat(lms.saves()).isEqualTo(5);
      assertThat(lms.marking(12).comment).contains("Oral");
      assertThat(lms.marking(11).comment).doesNotContain("identical", "test-late-13");
      assertThat(lms.filesOf(13))
          .containsExactly(Files.readString(dir.resolve("results/reports/test-late-13.html")));
      try (Stream<Path> files = Files.walk(dir)) {
        assertThat(files.filter(Files::isRegularFile).toList())
            .allSatisfy(file -> assertThat(file).content(ISO_8859_1).doesNotContain("secretOf"));
      }
    }
  }

  @Test
  void aTeamsMembersAreNotEachOthersCopies() throws Exception {
    try (FakeMoodle lms = new FakeMoodle()) {
      lms.teams = true;
      var first = lms.enrol(11, "Test One", good);
      var second = lms.enrol(12, "Test Two", good);
      first.group = 1;
      second.group = 1;
      lms.handIn(good, first, second);

      CommandResult preview = run(lms, TOKEN);
      assertThat(preview.out()).as(preview.err()).contains("2 submissions").doesNotContain("(copy");
    }
  }

  @Test
  void canvasGetsScaledGradesAndDeductsForLatenessAlone() throws Exception {
    try (FakeCanvas lms = new FakeCanvas()) {
      lms.maximum = 100;
      lms.latePolicy = true;
      lms.holdsGrades = true;
      FakeLms.Work work = lms.enrol(11, "Test Late", good).work;
      work.time = FakeLms.DUE + 60;
      // Canvas renames a file that is handed in again.
      work.files.clear();
      work.files.put("Ends-1.java", good.replace("class Ends", "public class Ends"));

      CommandResult unscaled = run(lms, TOKEN, "--push");
      assertThat(unscaled.exit()).isEqualTo(2);
      assertThat(unscaled.err()).contains("out of 100 in Canvas", "--scale");

      CommandResult pushed = run(lms, TOKEN, "--push", "--scale", "--release");
      assertThat(pushed.exit()).as(pushed.out() + pushed.err()).isZero();
      assertThat(lms.gradeOf(11)).isEqualTo("100");
      assertThat(lms.isVisible(11)).isTrue();
    }
  }

  @Test
  void anotherWeeksAssignmentFileSendsNothingUnlessItIsIntended() throws Exception {
    try (FakeMoodle lms = new FakeMoodle()) {
      lms.enrol(11, "Test Account", good);
      run(lms, TOKEN, "--push");
      Files.writeString(
          dir.resolve("lab.yaml"), "title: Lab 2\npoints: 40\nexercises: [reverse]\n");
      CommandResult stopped = run(lms, TOKEN, "--push");
      assertThat(stopped.exit()).isEqualTo(2);
      assertThat(stopped.err()).contains("(first-and-last)", "--change-assignment");
      assertThat(lms.gradeOf(11)).isEqualTo("40");

      assertThat(run(lms, TOKEN, "--push", "--change-assignment").out())
          .contains("lower than before (1)", "0 of 40, was 40");
    }
  }

  @Test
  void aMissingOrWrongTokenIsAUsageErrorThatLeavesNothing() throws Exception {
    try (FakeMoodle lms = new FakeMoodle()) {
      assertThat(run(lms, Map.of("TABA_TOKEN", "")).err()).contains("Set TABA_TOKEN");
      assertThat(lms.requests).isEmpty();
      CommandResult wrong = run(lms, Map.of("TABA_TOKEN", "hunter2hunter2"));
      assertThat(wrong.exit()).isEqualTo(2);
      assertThat(wrong.err()).contains("Invalid token").doesNotContain("hunter2");
      assertThat(dir.resolve("results")).doesNotExist();
    }
  }

  private Launch launch(FakeLms lms, Map<String, String> environment, String... more)
      throws IOException {
    return Launch.of(
        dir,
        environment,
        Launch.JAVA,
        "-jar",
        Launch.JAR,
        "sync",
        lms.page(),
        "--assignment",
        "lab.yaml",
        "--out",
        "results",
        "--jobs",
        "1",
        List.of(more));
  }

  private CommandResult run(FakeLms lms, Map<String, String> environment, String... more)
      throws Exception {
    try (Launch launch = launch(lms, environment, more)) {
      return launch.outcome();
    }
  }
}
