package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.assignment.AssignmentFile;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Assignment;
import taba.grader.packaging.hosted.TextTemplates;
import taba.spi.Solution;

/** Levels, the exercise that a check suggests, the primer and the three-week unit. */
@Tag("slow")
class LearningPathTest {
  private static final ExerciseCatalog CATALOG = ExerciseCatalog.load(List.of());

  @TempDir Path dir;

  @Test
  void byLevelEachExerciseFollowsTheOneThatPreparesForIt() throws IOException {
    assertThat(InProcess.taba("list", "--json").json().findValuesAsText("id"))
        .isEqualTo(CATALOG.ids());
    JsonNode sorted = InProcess.taba("list", "--json", "--by-level").json();
    List<String> ids = sorted.findValuesAsText("id");
    assertThat(ids).containsExactlyInAnyOrderElementsOf(CATALOG.ids());
    assertThat(sorted.findValuesAsText("level")).isSorted().startsWith("1").endsWith("5");
    assertThat(sorted.get(0).get("preparedBy").isNull()).isTrue();
    for (int at = 1; at < ids.size(); at++) {
      assertThat(ids.subList(0, at)).contains(sorted.get(at).get("preparedBy").asText());
    }
  }

  @Test
  void aCheckSuggestsAnAssignedExerciseThatIsUntouched() throws IOException {
    Path src = GoodAnswer.writeInto(dir.resolve("src")).getParent();
    Path file = dir.resolve("lab.yaml");
    Files.writeString(file, "exercises: [prefixes, palindrome, reverse, first-and-last]");
    String lab = "--assignment=" + file;
    assertThat(InProcess.taba("check", src, lab).out())
        .contains("Next: reverse. `taba show reverse --assignment ", "`taba hint reverse ");
    Files.writeString(
        src.resolve("Same.java"),
        """
        class Same implements taba.exercises.Reverse {
          public <T> taba.api.ConsList<T> reverse(taba.api.ConsList<T> vs) { return vs; }
        }
        """);
    assertThat(InProcess.taba("check", src, "first-and-last", lab).out())
        .contains("Next: palindrome.");
    assertThat(InProcess.taba("check", src, "reverse", lab).out())
        .contains("Stuck? `taba show reverse ")
        .doesNotContain("Next:");
    Files.writeString(file, "exercises: [first-and-last]");
    assertThat(InProcess.taba("check", src, lab).out()).doesNotContain("Next:");
  }

  @Test
  void anUntouchedStubPointsToTheStatementAndToTheHintsIfThereAreAny() throws IOException {
    Path stub =
        Files.writeString(
            dir.resolve("Mine.java"),
            """
            class Mine implements taba.exercises.Catalan {
              public long nextCatalan(taba.api.ConsList<Long> cs) {
                throw new UnsupportedOperationException("catalan is not attempted yet");
              }
            }
            """);
    assertThat(InProcess.taba("check", stub, "catalan").exits(1).out())
        .contains("`taba show catalan`", "`taba hint catalan`");
    Path quiet = Files.writeString(dir.resolve("quiet.yaml"), "feedback: messages");
    assertThat(InProcess.taba("check", stub, "--assignment", quiet).out())
        .contains("Start with first-and-last.")
        .doesNotContain("taba hint");
  }

  @Test
  void thePrimersProgramsAreAcceptedInTheirStyles() throws IOException {
    Path exercise =
        Files.writeString(
            dir.resolve("WidestGap.java"),
            """
            import taba.api.ConsList;
            import taba.spi.*;

            /** The widest gap between twins. */
            public interface WidestGap {
              int widestGap(ConsList<Integer> vs);

              @Solution
              class ByFold implements WidestGap {
                record Seen(ConsList<Integer> others, int low, int high) {}

                public int widestGap(ConsList<Integer> vs) {
                  Seen all = vs.foldRight(new Seen(vs, 0, 0), (v, seen) -> new Seen(
                      seen.others().tail(),
                      Math.min(seen.low(), seen.others().head() - v),
                      Math.max(seen.high(), seen.others().head() - v)));
                  return Math.max(-all.low(), all.high());
                }
              }
            }
            """);
    String primer = new TextTemplates("starter").fill("PRIMER.md", Map.of("first", ""));
    Matcher program = Pattern.compile("(?s)```java\n(.*?)```").matcher(primer);
    String file = "--exercise-file=" + exercise;
    for (String style : List.of("direct style", "continuations")) {
      assertThat(program.find()).isTrue();
      Path answer = dir.resolve("Answer.java");
      Files.writeString(
          answer, program.group(1).replaceFirst("class \\w+", "class Answer implements WidestGap"));
      assertThat(InProcess.taba("check", answer, "widest-gap", file).exits(0).out())
          .contains(style);
      assertThat(InProcess.taba("trace", answer, "widest-gap", "[3, 8, 1, 5]", file).out())
          .contains("<- 7");
    }
  }

  @Test
  void theUnitCanBeSolvedAndEachExerciseIsPreparedFor() {
    List<String> done = new ArrayList<>();
    for (int week = 1; week <= 3; week++) {
      Path file = Path.of("../../docs/unit/week-" + week + ".yaml");
      assertThat(InProcess.taba("list", "--assignment", file).exits(0).err()).isEmpty();
      Assignment assignment = AssignmentFile.read(file, List.of());
      assertThat(assignment.maxScore()).isEqualByComparingTo("50");
      for (Assignment.Task task : assignment.tasks()) {
        assertThat(done).doesNotContain(task.id());
        CATALOG.get(task.id()).preparedBy().ifPresent(id -> assertThat(done).contains(id));
        assertThat(CATALOG.references(CATALOG.get(task.id())))
            .map(program -> program.getAnnotation(Solution.class))
            .anyMatch(one -> one != null && (task.style() == null || one.style() == task.style()));
        done.add(task.id());
      }
    }
  }
}
