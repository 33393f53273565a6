package taba.grader.packaging.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Student;
import taba.grader.model.SubmissionReport;
import taba.grader.model.UsageException;
import taba.grader.model.Verdict;

class PlatformTest {
  private static SubmissionReport report(String message, BigDecimal points, int exercises) {
    ExerciseResult finding =
        ExerciseResult.bare(
            "reverse", Verdict.WRONG, Mistake.EXCEPTION, new Problem(message), null);
    List<SubmissionReport.Result> results =
        Collections.nCopies(exercises, new SubmissionReport.Result(finding, points, points));
    return new SubmissionReport(
        "s", Student.UNKNOWN, "", "Lab", 1, "1", points, points, List.of(message), results);
  }

  private static Assignment forJava(int release) {
    return Assignment.of(List.of("reverse"), List.of()).withDefaultJavaRelease(release);
  }

  private static String packed(String name, int release, String file) {
    HostedPlatform platform = HostedPlatform.named(name);
    PlatformTimeout timeout = PlatformTimeout.of(platform, 90);
    return new String(
        platform.pack(forJava(release), new InMemoryFiles(), timeout).files().get(file), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({"17, 17", "18, 21", "21, 21", "25, 25"})
  void aBundleInstallsAJdkThatCanGradeTheAssignment(int release, int jdk) {
    assertThat(packed("gradescope", release, "setup.sh")).contains("openjdk-" + jdk + "-jdk");
    assertThat(packed("prairielearn", release, "info.json"))
        .contains("eclipse-temurin:" + jdk + "-jdk", "\"timeout\": 90");
  }

  @ParameterizedTest
  @CsvSource({
    "prairielearn, 600, false",
    "prairielearn, 601, true",
    "autolab, 900, false",
    "autolab, 901, true",
    "gradescope, 2400, false"
  })
  void aTimeoutAboveThePlatformsCapIsWarnedOf(String name, int seconds, boolean warned) {
    HostedPlatform platform = HostedPlatform.named(name);
    assertThat(PlatformBundle.instructions(platform, forJava(17), new PlatformTimeout(seconds)))
        .contains(warned ? "--timeout " + (seconds - 1) : "ends in time")
        .doesNotContain(warned ? "ends in time" : "Warning");
  }

  @Test
  void aReleaseOrATimeoutThatCannotBeMetIsRefused() {
    assertThatThrownBy(() -> packed("gradescope", 26, "setup.sh"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("Java 26");
    assertThatThrownBy(() -> PlatformTimeout.of(new AutolabPlatform(), 10))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("at least 30");
  }

  @Test
  void prairieLearnsResultsStayUnderOneMegabyte() throws IOException {
    String results =
        new PrairieLearnPlatform().results(report("\"\\😀".repeat(20_000), BigDecimal.ONE, 26));
    assertThat(results.getBytes(UTF_8).length).isLessThan(1_000_000);
    assertThat(new ObjectMapper().readTree(results).at("/tests/25/output").asText())
        .endsWith("[cut short]");
  }

  @Test
  void prairieLearnGetsNoColourCodesAndNoDivisionByZero() throws IOException {
    JsonNode results =
        new ObjectMapper()
            .readTree(
                new PrairieLearnPlatform().results(report("\033[32mpassed", BigDecimal.ZERO, 1)));
    assertThat(results.findValuesAsText("output"))
        .hasSize(2)
        .allSatisfy(text -> assertThat(text).contains("passed").doesNotContain("\033"));
    assertThat(results.get("score").asText()).isEqualTo("0.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradescope", "prairielearn", "autolab"})
  void anAcceptedExerciseShowsItsNoteOnce(String platform) {
    ExerciseResult accepted =
        ExerciseResult.builder("reverse", Verdict.ACCEPTED)
            .note("Printing was not counted.")
            .build();
    BigDecimal ten = BigDecimal.TEN;
    List<SubmissionReport.Result> results =
        List.of(new SubmissionReport.Result(accepted, ten, ten));
    SubmissionReport report =
        new SubmissionReport("s", Student.UNKNOWN, "", "Lab", 1, "1", ten, ten, List.of(), results);
    assertThat(HostedPlatform.named(platform).results(report))
        .containsOnlyOnce("Printing was not counted.");
  }

  @Test
  void scoresAreWrittenOutInFull() {
    assertThat(new AutolabPlatform().results(report("", new BigDecimal("1E+2"), 1)))
        .endsWith("{\"reverse\":100}}\n");
  }

  @Test
  void aMistypedPlatformGetsASuggestion() {
    assertThatThrownBy(() -> HostedPlatform.named("gradscope"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("Did you mean gradescope?");
  }

  @Test
  void anArchiveIsTheSameInEveryTimeZone() {
    InMemoryFiles tree = new InMemoryFiles().add("a", "b");
    byte[] here = tree.zip();
    TimeZone zone = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
    try {
      assertThat(tree.zip()).isEqualTo(here);
    } finally {
      TimeZone.setDefault(zone);
    }
  }

  @ParameterizedTest
  @CsvSource({",", "due,after_due_date", "Published,after_published"})
  void gradescopeHidesResultsAsAsked(String until, String visibility) throws IOException {
    HostedPlatform platform =
        HostedPlatform.named("gradescope").releasing(ResultsRelease.named(until));
    JsonNode results = new ObjectMapper().readTree(platform.results(report("", BigDecimal.ONE, 1)));
    assertThat(results.path("visibility").textValue()).isEqualTo(visibility);
  }

  @ParameterizedTest
  @ValueSource(strings = {"prairielearn", "autolab"})
  void aPlatformThatCannotHideResultsSaysSo(String platform) {
    assertThatThrownBy(() -> HostedPlatform.named(platform).releasing(ResultsRelease.DUE))
        .hasMessageContaining("Only Gradescope");
  }
}
