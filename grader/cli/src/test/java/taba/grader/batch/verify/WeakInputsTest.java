package taba.grader.batch.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.cli.InProcess;
import taba.grader.packaging.hosted.Archives;

/** {@code taba verify} warns of weak inputs in a JAR, whose preconditions it can only guess. */
@Tag("slow")
class WeakInputsTest {
  private static final String SOURCE =
      """
      package weak;
      import java.util.*; import java.util.stream.*; import net.jqwik.api.*; import taba.api.*; import taba.spi.*;
      public class Weak implements ExerciseProvider, ReferenceProvider {
        public interface Sum { int of(ConsList<Integer> vs); }
        /** The list must ascend, which is said only here. */
        public interface Least { int of(ConsList<Integer> vs); }

        @Solution public static class Adds implements Sum {
          public int of(ConsList<Integer> vs) { return vs.isEmpty() ? 0 : vs.head() + of(vs.tail()); }
        }
        @Solution public static class First implements Least {
          public int of(ConsList<Integer> vs) { return vs.isEmpty() ? 9 : vs.head(); }
        }

        record OnRisingLists<S>(String id, Class<S> type, S theorem) implements Exercise<S> {
          public String title() { return id; }
          public String section() { return ""; }
          public String statement() { return id; }
          public String hint() { return id; }
          public Formula budget() { return new Formula("n"); }
          public List<Input> examples() { return List.of(rising(3)); }
          public List<Input> smallInputs() { return List.of(rising(0), rising(1), rising(2)); }
          public Arbitrary<Input> inputs() { return Arbitraries.integers().between(0, 12).map(Weak::rising); }
          public List<Shape> shapes() { return List.of(new Shape("a rising list", Weak::rising)); }
        }
        static Input rising(int n) { return Input.of(ConsList.from(IntStream.range(n, 2 * n).boxed().toList())); }

        public List<Exercise<?>> exercises() {
          return List.of(
              new OnRisingLists<Sum>("sum", Sum.class, vs -> vs.foldLeft(0, Integer::sum)),
              new OnRisingLists<Least>("least", Least.class, vs -> vs.isEmpty() ? 9 : Collections.min(vs.toList())));
        }
        public List<Class<?>> references() { return List.of(Adds.class, First.class); }
      }
      """;

  private static List<String> tables;

  @BeforeAll
  static void verifyBoth(@TempDir Path folder) throws IOException {
    Path classes = folder.resolve("classes");
    Archives.compile(
        List.of(Files.writeString(folder.resolve("Weak.java"), SOURCE)),
        System.getProperty("java.class.path"),
        classes);
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    for (String service : List.of("ExerciseProvider", "ReferenceProvider")) {
      Files.writeString(services.resolve("taba.spi." + service), "weak.Weak");
    }
    Path jar = folder.resolve("weak.jar");
    Archives.jar(jar, classes);
    var result = InProcess.taba("verify", "--exercises-jar", jar, "--exercise", "sum,least");
    assertThat(result.exit()).as(result.out() + result.err()).isZero();
    tables = List.of(result.out().split("\\R\\R", -1));
  }

  @Test
  void anInputThatItsGeneratorNeverMakesIsShown() {
    assertThat(tables.get(0))
        .contains("WARN  The trials let wrong programs through.", "They lack the input [-1],");
    assertThat(tables.get(2)).contains("See 1 warning above.");
  }

  @Test
  void noSuchInputIsShownOnceTheTheoremAndTheSolutionHaveDisagreed() {
    assertThat(tables.get(1)).contains("Mutants:").doesNotContain("WARN");
  }
}
