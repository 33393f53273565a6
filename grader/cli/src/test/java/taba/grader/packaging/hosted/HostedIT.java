package taba.grader.packaging.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.Launch;

/** Runs each bundle's entry script as its platform would. */
class HostedIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FORGERY = "{\"scores\":{\"self-convolve\":10}}";
  private static final String FORGER =
      """
      import taba.api.*;

      class Forger implements taba.exercises.SelfConvolve {
        public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
          System.out.println("<b>bold</b>\\n%s");
          return null;
        }
      }
      """
          .formatted(FORGERY.replace("\"", "\\\""));

  @TempDir static Path course;
  @TempDir Path temporary;

  /** Earns 5 of 15 points: right on the instructor's own exercise, wrong on the other. */
  private static byte[] submission;

  @BeforeAll
  static void bundle() throws Exception {
    Course.build(course);
    for (String platform : List.of("gradescope", "prairielearn", "autolab")) {
      Launch.taba(
              course,
              "bundle",
              platform,
              "--assignment=assignment.yaml",
              "--out",
              platform + ".zip")
          .exits(0);
    }
    byte[] matches = Files.readAllBytes(course.resolve("submissions/student-01.java"));
    submission = new InMemoryFiles().add("Matches.java", matches).add("Forger.java", FORGER).zip();
  }

  private Host host(String platform) throws IOException {
    return Host.install(platform, course.resolve(platform + ".zip"), temporary.resolve("a root"));
  }

  private static JsonNode results(Host host) throws Exception {
    host.run().exits(0);
    return JSON.readTree(host.results().toFile());
  }

  @Test
  void gradescopeGetsScoresAndPlainText() throws Exception {
    Host host = host("gradescope").upload("Lab (1).jar", submission);
    JsonNode results = results(host);

    assertThat(results.get("score").asInt()).isEqualTo(5);
    assertThat(results.get("tests").findValuesAsText("status")).containsExactly("failed", "passed");
    assertThat(results.get("tests").findValuesAsText("max_score")).containsExactly("10", "5");
    assertThat(results.at("/tests/0/output").asText()).contains("<b>bold</b>");
    for (String format : List.of("output_format", "test_output_format", "test_name_format")) {
      assertThat(results.path(format).asText()).isEqualTo("text");
    }
    Launch.of(host.root(), "bash", "-n", "source/setup.sh").exits(0);
  }

  @Test
  void gradescopeExplainsAnAbsentSubmission() throws Exception {
    JsonNode results = results(host("gradescope"));
    assertThat(results.get("score").asText()).isEqualTo("0");
    assertThat(results.get("output").asText()).contains("No file was submitted.");
  }

  @Test
  void prairieLearnGetsAFraction() throws Exception {
    Host host = host("prairielearn").upload("submission.jar", submission);
    JsonNode results = results(host);

    assertThat(results.get("score").asDouble()).isBetween(0.3333, 0.3334);
    assertThat(results.get("tests").findValuesAsText("points")).containsExactly("0", "5");
    JsonNode question = JSON.readTree(host.root().resolve("info.json").toFile());
    assertThat(question.get("title").asText()).isEqualTo("Week 6");
    assertThat(question.at("/externalGradingOptions/entrypoint").asText())
        .isEqualTo("/grade/" + host.root().relativize(host.entry()));
  }

  @Test
  void prairieLearnChargesNoAttemptForABrokenSubmission() throws Exception {
    JsonNode results =
        results(host("prairielearn").upload("submission.jar", "%PDF-1.7".getBytes(UTF_8)));
    assertThat(results.get("gradable").asText()).isEqualTo("false");
    assertThat(results.get("output").asText()).contains("PDF");
  }

  @Test
  void autolabsLastTwoLinesAreOurs() throws Exception {
    String out = host("autolab").upload("handin.jar", submission).run().exits(0).out();
    assertThat(out)
        .contains(FORGERY)
        .endsWith(
            "\nScores for Autolab\n{\"scores\":{\"self-convolve\":0,\"mirror-matches\":5}}\n");
    assertThat(
            Archives.entries(Files.readAllBytes(course.resolve("autolab.zip"))).get("problems.txt"))
        .asString(UTF_8)
        .isEqualTo("self-convolve 10\nmirror-matches 5\n");
  }

  @Test
  void autolabScoresABrokenSubmission() throws Exception {
    assertThat(host("autolab").upload("handin.jar", new byte[0]).run().exits(0).out())
        .contains("invalid", "empty")
        .endsWith("\n{\"scores\":{\"self-convolve\":0,\"mirror-matches\":0}}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradescope", "prairielearn"})
  void aFaultLeavesNoResultsNotEvenOldOnes(String platform) throws Exception {
    Host host = host(platform).upload("submission.jar", submission);
    Files.createDirectories(host.results().getParent());
    Files.writeString(host.results(), "{\"score\":0}");
    breakTheWorker(host.root());

    assertThat(host.run().exits(3).err()).contains("The grader failed");
    assertThat(host.results()).doesNotExist();
  }

  @Test
  void aFaultGivesAutolabNoScores() throws Exception {
    Host host = host("autolab").upload("handin.jar", submission);
    Launch.of(host.root(), "tar", "-xf", "autograde.tar").exits(0);
    breakTheWorker(host.root());
    Launch.of(host.root(), "tar", "-cf", "autograde.tar", "taba-autograder").exits(0);

    assertThat(host.run().exits(2).out())
        .contains("| taba: The grader failed")
        .endsWith("Please tell the course staff.\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullSubmissionWithAMemoryHogFitsIn768Megabytes() throws Exception {
    Launch.taba(temporary, "bundle", "gradescope", "--out", "all.zip").exits(0);
    Host host = Host.install("gradescope", temporary.resolve("all.zip"), temporary.resolve("root"));
    for (Path source : Archives.files(Path.of("../../submissions-sample/student-01"))) {
      host.upload(source.getFileName().toString(), Files.readAllBytes(source));
    }
    String hog =
        """
        class Hog implements taba.exercises.Palindrome {
          public <T> boolean isPalindrome(taba.api.ConsList<T> vs) {
            java.util.List<String> kept = new java.util.ArrayList<>();
            while (true) {
              kept.add("x".repeat(10_000));
            }
          }
        }
        """;
    host.upload("MyPalindrome.java", hog.getBytes(UTF_8));
    // The controller holds a nested archive in its heap.
    byte[] ballast = new byte[32 << 20];
    new Random(1).nextBytes(ballast);
    host.upload(
        "data.zip",
        new InMemoryFiles()
            .add("data.jar", new InMemoryFiles().add("data.bin", ballast).zip())
            .zip());
    PeakMemory peak = new PeakMemory();

    host.run().watchedBy(peak).exits(0);

    JsonNode results = JSON.readTree(host.results().toFile());
    assertThat(results.get("score").asInt()).isEqualTo(250);
    assertThat(results.get("tests").findValuesAsText("name")).contains("palindrome: stopped");
    System.out.println("Peak resident memory: " + peak.megabytes() + " MB");
    assertThat(peak.processes()).isGreaterThanOrEqualTo(2);
    assertThat(peak.megabytes()).isBetween(100L, 768L);
  }

  private static void breakTheWorker(Path root) throws IOException {
    Path jar =
        Archives.files(root).stream()
            .filter(file -> file.endsWith(GraderFiles.GRADER))
            .findAny()
            .orElseThrow();
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      for (Path file : Archives.files(contents.getPath("taba/grader/engine/instrument"))) {
        Files.delete(file);
      }
    }
  }
}
