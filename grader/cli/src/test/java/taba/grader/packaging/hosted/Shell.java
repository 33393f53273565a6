package taba.grader.packaging.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs commands in one folder as a user would, with the JDK of the tests. */
public record Shell(Path folder) {
  public static final String TABA_JAR = System.getProperty("taba.jar");

  /** What a command did. */
  public record Outcome(int exit, String out, String err) {
    public Outcome expect(int code) {
      assertThat(exit).as("the exit code, after:%n%s%s", out, err).isEqualTo(code);
      return this;
    }

    public JsonNode json() throws IOException {
      return new ObjectMapper().readTree(out);
    }

    /** By exercise, from a report printed as JSON. */
    public Map<String, String> verdicts() throws IOException {
      Map<String, String> verdicts = new LinkedHashMap<>();
      json()
          .get("exercises")
          .forEach(e -> verdicts.put(e.get("id").asText(), e.get("verdict").asText()));
      return verdicts;
    }
  }

  /** Skips the test if the tool is missing, unless CI is set. */
  public static void require(String tool) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
    assumeTrue(found || System.getenv("CI") != null, tool + " is not installed");
  }

  public Outcome taba(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", TABA_JAR));
    command.addAll(List.of(arguments));
    return run(command.toArray(String[]::new));
  }

  public Outcome run(String... command) throws IOException, InterruptedException {
    return watch(process -> {}, command);
  }

  /** Shows the process to the watcher every few milliseconds while it runs. */
  Outcome watch(Consumer<Process> watcher, String... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("taba-test", ".out");
    Path err = Files.createTempFile("taba-test", ".err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
        watcher.accept(process);
      }
      return new Outcome(process.exitValue(), text(out), text(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
