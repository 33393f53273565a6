package taba.spi;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks that programs written against taba.api, taba.exercises and taba.spi of release 1.0.0 still
 * compile and link.
 */
class PublicApiTest {
  private static final Path BASELINE = Path.of("src/test/resources/api-1.0.0");

  @TempDir static Path scratch;
  private static Path released;

  @BeforeAll
  static void compileTheBaseline() throws Exception {
    released = compiled(UnaryOperator.identity());
  }

  @Test
  void theApiIsCompatibleWithTheRelease() throws Exception {
    assertThat(incompatibilities(jar(locationOf(Exercise.class)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          String hint();       | ''                                  | REMOVED METHOD.* hint\\(
          String hint();       | String hint(); String author();     | NEW METHOD.* ABSTRACT.* author\\(
          long nextCatalan(    | int nextCatalan(                    | nextCatalan\\(
          List<Shape> shapes() | List<Input> shapes()                | shapes\\(
          default int size() { throw null; } | int size();           | size\\(
          ACCUMULATOR,         | ''                                  | REMOVED FIELD.* ACCUMULATOR
          public record Shape  | record Shape                        | taba.spi.Shape
          """)
  void aBreakingChangeIsReported(String before, String after, String report) throws Exception {
    assertThat(incompatibilities(compiled(source -> source.replace(before, after))))
        .containsPattern(report);
  }

  /** Returns japicmp's account of what breaks in binaries or in sources, or an empty text. */
  private static String incompatibilities(Path jar) throws Exception {
    JarArchiveComparatorOptions comparison = new JarArchiveComparatorOptions();
    comparison.getClassPathEntries().add(locationOf(Arbitrary.class).toString());
    List<JApiClass> broken =
        new ArrayList<>(
            new JarArchiveComparator(comparison)
                .compare(
                    new JApiCmpArchive(released.toFile(), "1.0.0"),
                    new JApiCmpArchive(jar.toFile(), "current")));
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    broken.removeIf(
        type -> !type.getFullyQualifiedName().matches("taba\\.(api|exercises|spi)\\..*"));
    Options output = Options.newDefault();
    output.setOutputOnlyModifications(true);
    return broken.isEmpty() ? "" : new StdoutOutputGenerator(output, broken).generate();
  }

  /** Returns a JAR of the baseline, compiled after this edit to each of its files. */
  private static Path compiled(UnaryOperator<String> edit) throws Exception {
    Path sources = Files.createTempDirectory(scratch, "sources");
    Path classes = Files.createTempDirectory(scratch, "classes");
    List<String> arguments =
        new ArrayList<>(List.of("--release", "17", "-proc:none", "-d", classes.toString()));
    arguments.addAll(List.of("-cp", locationOf(Arbitrary.class).toString()));
    try (Stream<Path> files = Files.walk(BASELINE)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        Path copy = sources.resolve(file.getFileName());
        arguments.add(Files.writeString(copy, edit.apply(Files.readString(file))).toString());
      }
    }
    run("javac", arguments.toArray(String[]::new));
    return jar(classes);
  }

  private static Path jar(Path classes) throws IOException {
    Path jar = Files.createTempDirectory(scratch, "jar").resolve("api.jar");
    run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments);
    assertThat(status).as("%s said: %s", tool, messages).isZero();
  }

  private static Path locationOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
