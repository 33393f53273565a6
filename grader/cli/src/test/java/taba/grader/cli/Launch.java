package taba.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A process started by a test, with its output going to files. */
record Launch(Process process, Path out, Path err) implements AutoCloseable {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path SAMPLES = ROOT.resolve("submissions-sample");
  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
  static final Path JAR = Path.of(System.getProperty("taba.jar"));

  /** The packaged grader, to be followed by its arguments. */
  static final List<Object> TABA =
      List.of(JAVA_HOME.resolve("bin/java"), "-XX:TieredStopAtLevel=1", "-jar", JAR);

  /** Only so that a hang ends: no test depends on how long anything takes. */
  private static final int PATIENCE_SECONDS = 600;

  static Launch of(Path dir, Object... command) throws IOException {
    return of(dir, Map.of(), command);
  }

  /** A list among the words stands for its members. */
  static Launch of(Path dir, Map<String, String> environment, Object... command)
      throws IOException {
    List<String> words = new ArrayList<>();
    for (Object word : command) {
      (word instanceof List<?> list ? list : List.of(word)).forEach(w -> words.add(w.toString()));
    }
    Path out = Files.createTempFile(dir, "out", ".txt");
    Path err = Files.createTempFile(dir, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(words).directory(dir.toFile());
    builder.environment().putAll(environment);
    return new Launch(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  /** Skips the test if the tool is not on the PATH, or under CI fails it. */
  static void needs(String tool) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
    needs(tool, found);
  }

  static void needs(String what, boolean found) {
    assumeTrue(found || System.getenv("CI") != null, what + " is missing");
    assertThat(found).as("%s is there", what).isTrue();
  }

  static void until(String what, BooleanSupplier condition) throws InterruptedException {
    for (int waited = 0; !condition.getAsBoolean(); waited++) {
      assertThat(waited).as("waiting until %s", what).isLessThan(PATIENCE_SECONDS * 100);
      Thread.sleep(10);
    }
  }

  CommandResult outcome() throws IOException, InterruptedException {
    try (Launch self = this) {
      assertThat(self.process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("it ends").isTrue();
      return new CommandResult(
          process.exitValue(),
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8));
    }
  }

  /** Waits for the end, which must come with this code. */
  CommandResult exits(int code) throws IOException, InterruptedException {
    CommandResult outcome = outcome();
    assertThat(outcome.exit()).as(outcome.toString()).isEqualTo(code);
    return outcome;
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
