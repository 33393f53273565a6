package taba.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.intake.Zips.files;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.SharedWorker;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Submission;
import taba.grader.model.Verdict;

/**
 * Kotlin and Scala solutions. The class files were built from the sources beside them, by kotlinc
 * and scalac of the runtimes' versions in pom.xml, with only the API and the runtime to compile
 * against.
 */
@Tag("slow")
class JvmLanguagesTest {
  private static final Path FIXTURES = Path.of("src/test/resources/languages");
  private static final Map<String, Class<?>> RUNTIMES =
      Map.of("kotlin", kotlin.Unit.class, "scala", scala.Option.class);

  @TempDir Path temp;

  private void writeJar(String language, String name) throws IOException {
    byte[] type = Files.readAllBytes(FIXTURES.resolve(language).resolve(name + ".class"));
    Zips.write(temp.resolve("lab.jar"), Zips.zip(files(name + ".class", type)));
  }

  @ParameterizedTest
  @CsvSource({
    "kotlin, Plain, ACCEPTED",
    "kotlin, Printing, ACCEPTED",
    "kotlin, Copying, REJECTED",
    "scala, Plain, ACCEPTED",
    "scala, Printing, ACCEPTED",
    "scala, Copying, REJECTED",
    "scala, Accumulating, REJECTED"
  })
  void withItsRuntimeItIsJudgedLikeJava(String language, String name, Verdict verdict)
      throws IOException, URISyntaxException {
    writeJar(language, name);
    Files.copy(
        Path.of(RUNTIMES.get(language).getProtectionDomain().getCodeSource().getLocation().toURI()),
        temp.resolve("runtime.jar"));
    Submission submission = SubmissionReader.single(temp).read();
    assertThat(submission.notes()).isEmpty();
    ExerciseResult result = SharedWorker.finding(submission.code(), "reverse");
    assertThat(result.verdict()).as("%s", result).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"kotlin, Kotlin, -include-runtime", "scala, Scala, sbt assembly"})
  void aMissingRuntimeIsNamedWithTheRemedy(String language, String name, String remedy)
      throws IOException {
    writeJar(language, "Plain");
    assertThat(SubmissionReader.single(temp).read().notes())
        .singleElement()
        .asString()
        .contains(name + " runtime library", remedy);
  }

  @ParameterizedTest
  @CsvSource({"Mine.kt, Kotlin source", "Mine.scala, Scala source"})
  void sourcesAloneAskForAJar(String file, String cause) {
    Zips.write(temp.resolve(file), "class Mine extends Reverse {}".getBytes(UTF_8));
    assertThat(SubmissionReader.single(temp).read().unreadable()).contains(cause, "Build a JAR");
  }
}
