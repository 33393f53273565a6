package taba.grader;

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
import java.util.function.Consumer;

/** A process started by a test, with the tests' JDK and with its output going to files. */
public record Launch(Process process, Path out, Path err) implements AutoCloseable {
  public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  public static final Path SAMPLES = ROOT.resolve("submissions-sample");
  public static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
  public static final Path JAR = ROOT.resolve("grader/target/taba.jar");

  /** A JVM that starts quickly, to be followed by its arguments. */
  public static final List<Object> JAVA =
      List.of(JAVA_HOME.resolve("bin/java"), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** Only so that a hang ends: no test depends on how long anything takes. */
  private static final int PATIENCE_SECONDS = 600;

  /** The packaged grader. */
  public static Launch taba(Path dir, Object... arguments) throws IOException {
    return of(dir, JAVA, "-jar", JAR, List.of(arguments));
  }

  public static Launch of(Path dir, Object... command) throws IOException {
    return of(dir, Map.of(), command);
  }

  /** A list among the words stands for its members. */
  public static Launch of(Path dir, Map<String, String> environment, Object... command)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(words(List.of(command))).directory(dir.toFile());
    builder.environment().put("JAVA_HOME", JAVA_HOME.toString());
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().putAll(environment);
    File out = outputFile();
    File err = outputFile();
    return new Launch(
        builder.redirectOutput(out).redirectError(err).start(), out.toPath(), err.toPath());
  }

  private static List<String> words(Object word) {
    List<String> words = new ArrayList<>();
    if (word instanceof List<?> list) {
      list.forEach(member -> words.addAll(words(member)));
    } else {
      words.add(word.toString());
    }
    return words;
  }

  private static File outputFile() throws IOException {
    File file = Files.createTempFile("taba-test", ".txt").toFile();
    file.deleteOnExit();
    return file;
  }

  /** Skips the test if the tool is not on the PATH, or under CI fails it. */
  public static void needs(String tool) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
    needs(tool, found);
  }

  public static void needs(String what, boolean found) {
    assumeTrue(found || System.getenv("CI") != null, what + " is missing");
    assertThat(found).as("%s is there", what).isTrue();
  }

  public static void until(String what, BooleanSupplier condition) throws InterruptedException {
    for (int waited = 0; !condition.getAsBoolean(); waited++) {
      assertThat(waited).as("waiting until %s", what).isLessThan(PATIENCE_SECONDS * 100);
      Thread.sleep(10);
    }
  }

  /** Shows the process to the watcher every few milliseconds, until it ends. */
  public Launch watchedBy(Consumer<Process> watcher) throws InterruptedException {
    until(
        "it ends",
        () -> {
          watcher.accept(process);
          return !process.isAlive();
        });
    return this;
  }

  public CommandResult outcome() throws IOException, InterruptedException {
    try (Launch self = this) {
      assertThat(self.process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("it ends").isTrue();
      return new CommandResult(
          process.exitValue(),
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8));
    }
  }

  /** Waits for the end, which must come with this code. */
  public CommandResult exits(int code) throws IOException, InterruptedException {
    CommandResult outcome = outcome();
    assertThat(outcome.exit()).as("%s", outcome).isEqualTo(code);
    return outcome;
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
