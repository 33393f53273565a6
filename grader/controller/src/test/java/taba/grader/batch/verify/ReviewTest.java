package taba.grader.batch.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.SharedWorker;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.source.ExerciseFiles;
import taba.grader.model.Assignment;

/** What {@code taba verify} tells the author of an exercise file. */
@Tag("slow")
class ReviewTest {
  private static final String IMPORTS = "import net.jqwik.api.constraints.*; import taba.spi.*; ";

  private static final List<String> FILES =
      List.of(
          """
          public interface Lucky {
            int count(@Ordered int[] numbers);
            static boolean requires(int[] numbers) { return numbers.length != 1; }
            @Solution class Loop implements Lucky {
              public int count(int[] numbers) {
                int sum = 0;
                for (int number : numbers) sum += number == 47_110 ? 7 : number;
                return sum;
              }
            }
          }
          """,
          """
          public interface OutOfRange {
            int count(@IntRange(min = 0, max = 99) int[] numbers);
            @Solution class Loop implements OutOfRange {
              public int count(int[] numbers) {
                int sum = 0;
                for (int number : numbers) sum += number == 47_110 ? 7 : number;
                return sum;
              }
            }
          }
          """,
          """
          public interface Brief {
            boolean isShort(int[] numbers);
            @Solution class ByLength implements Brief {
              public boolean isShort(int[] numbers) { return numbers.length < 3; }
            }
          }
          """,
          """
          @Forbid(Rule.LOOPS) @Allow(Rule.INTERMEDIATE)
          public interface Negate {
            void negate(int[] numbers);
            @Solution class Loop implements Negate {
              public void negate(int[] numbers) {
                for (int i = 0; i < numbers.length; i++) numbers[i] = -numbers[i];
              }
            }
          }
          """,
          """
          public interface Endless {
            int count(int[] numbers);
            @Solution class Loop implements Endless {
              public int count(int[] numbers) {
                int i = 0;
                while (i < numbers.length) i += i % 2;
                return i;
              }
            }
          }
          """,
          """
          public interface Length {
            record Node(int value, Node next) {}
            int length(Node list);
            @Solution class Direct implements Length {
              public int length(Node list) { return list == null ? 0 : 1 + length(list.next()); }
            }
            @Solution class OneShort implements Length {
              public int length(Node list) { return list == null ? -1 : 1 + length(list.next()); }
            }
          }
          """);

  private static final Map<String, VerificationResult> RESULTS = new HashMap<>();

  @BeforeAll
  static void verifyAll(@TempDir Path folder) throws IOException {
    for (int i = 0; i < FILES.size(); i++) {
      Files.writeString(folder.resolve("File" + i + ".java"), IMPORTS + FILES.get(i));
    }
    List<Path> jars = new ArrayList<>(ExerciseFiles.jars(folder));
    jars.addAll(ExerciseFiles.jars(Path.of("../labelled/exercise-files/tree-floor")));
    List<String> ids = new ArrayList<>(ExerciseCatalog.load(jars).ids());
    ids.removeAll(SharedWorker.EVERYTHING.ids());
    ReferenceVerifier.verify(
        Assignment.of(ids, jars),
        SharedWorker::start,
        result -> RESULTS.put(result.exercise().id(), result));
  }

  private static String table(String id, boolean passes) {
    VerificationResult result = Objects.requireNonNull(RESULTS.get(id));
    String table = VerificationTable.table(result).replaceAll("\\s+", " ");
    assertThat(result.passed()).as(table).isEqualTo(passes);
    return table;
  }

  @Test
  void aSoundFileIsToldItsRulesAndItsBudget() {
    assertThat(table("tree-floor", true))
        .contains("ok OnePath", "ok BothSides", "Rule: At most twice", "Rule: Do not write")
        .containsPattern("at size 256, on \\d+ shapes. There a student may make from \\d+ calls")
        .containsPattern("the trials catch [1-9]\\d+ of")
        .doesNotContain("WARN");
  }

  @Test
  void aMissedMutantFailsWithAnInputThatIsInOrderAndMeetsThePrecondition() {
    assertThat(table("lucky", false))
        .contains("FAIL The trials let wrong programs through.", "File0.java, line 7")
        .containsPattern("lack the input \\{((-?\\d{1,4}|47109), )+4711[01]}");
  }

  @Test
  void aMutantThatDiffersOnlyOnInvalidInputsIsNotMissed() {
    assertThat(table("out-of-range", true)).doesNotContain("They miss");
  }

  @Test
  void oneAnswerForAllLargeInputsIsAWarning() {
    assertThat(table("brief", true)).contains("WARN Every large input has the answer false");
  }

  @Test
  void aSolutionIsToldWhatItMustBeAllowed() {
    assertThat(table("negate", false))
        .contains(
            "It needs @Allow({Rule.INTERMEDIATE, Rule.MUTATION}) on the interface.",
            "take Rule.LOOPS out of @Forbid");
  }

  @Test
  void aSolutionThatNeverEndsIsShownTheInputAndTheLine() {
    assertThat(table("endless", false))
        .contains(
            "FAIL On {1} the solution does not finish within the limits (File4.java, line 6).");
  }

  @Test
  void aFurtherSolutionThatIsWrongIsShownItsCounterexample() {
    assertThat(table("length", false)).containsPattern("FAIL OneShort .* gives 0. Found: -1");
  }
}
