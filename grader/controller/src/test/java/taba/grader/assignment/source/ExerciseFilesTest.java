package taba.grader.assignment.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.assignment.AssignmentFile;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
import taba.spi.Exercise;

/** What an exercise file gives, and the message for each kind of mistake in it. */
@Tag("slow")
class ExerciseFilesTest {
  private static final String LENGTH =
      """
      import taba.spi.*;
      /** Count the nodes. */
      @Budget("n")
      public interface Length {
        class Node { int value; Node next; }
        int length(Node list);
        @Solution class Walks implements Length {
          public int length(Node list) { return list == null ? 0 : 1 + length(list.next); }
        }
      }
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static ExerciseCatalog catalog(Path... files) {
    List<Path> jars = new ArrayList<>();
    for (Path file : files) {
      jars.addAll(ExerciseFiles.jars(file));
    }
    return ExerciseCatalog.load(jars);
  }

  private Exercise<?> withComment(String comment) throws IOException {
    return catalog(write("Length.java", LENGTH.replace("/** Count the nodes. */", comment)))
        .get("length");
  }

  @Test
  void theCommentGivesTheTitleStatementAndHints() throws IOException {
    Exercise<?> exercise =
        withComment(
            """
            /**
             * How long is a {@code Node} list? Count them, é.
             *
             * <p>If a < b &amp; a*b*c, give an Optional<Integer> or `x_y`, <b>never</b> {@link Node}.
             * <ul>
             *   <li>one
             *       more
             *   <li>two
             * </ul>
             * <pre>{@code
             * f(a<b)
             *   = 1
             * }</pre>
             *
             * @hint Use {@code next},
             *     and a*b.
             * @author nobody
             * @hint Second.
             */""");
    assertThat(exercise.title()).isEqualTo("How long is a Node list?");
    assertThat(exercise.statement())
        .isEqualTo(
            """
            Count them, é.

            If a \\< b \\& a\\*b\\*c, give an Optional\\<Integer\\> or `x_y`, **never** `Node`.

            - one more
            - two

            ```
            f(a<b)
              = 1
            ```""");
    assertThat(exercise.hints()).containsExactly("Use `next`, and a*b.", "Second.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/** Count the nodes. */ | Count the nodes | Count the nodes.",
        "/** Length\\n *\\n * Count. Then stop. */ | Length | Count. Then stop.",
        "// No doc comment | Length | Length"
      })
  void aShortCommentStillGivesBoth(String comment, String title, String statement)
      throws IOException {
    Exercise<?> exercise = withComment(comment.replace("\\n", "\n"));
    assertThat(List.of(exercise.title(), exercise.statement())).containsExactly(title, statement);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list.next | list.nxt | 8 | It does not compile: cannot find symbol
          Node next; } | Node next } | 5 | It does not compile: ';' expected
          @Solution | @NonSolution | 4 | Length has no @Solution
          public interface | interface | 4 | declare it public
          import taba.spi.*; | import taba.spi.*; class Cell {} | 1 | Move Cell inside the interface Length
          Walks implements Length | Walks | 7 | must be a class that implements Length
          Node next; | Node next, previous; Node[] more; | 5 | Node
          int length(Node list); | int length(Node list); static boolean requires(Node list) { return false; } | 6 | requires
          int length(Node list); | int length(Node list); static int peek(Node n) { return new Walks().length(n); } | 6 | may not use the class Walks
          """)
  void aMistakeIsNamedWithItsLine(String right, String wrong, int line, String message)
      throws IOException {
    Path file = write("Length.java", LENGTH.replace(right, wrong));
    assertThatThrownBy(() -> catalog(file))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(file + ", line " + line + ": ")
        .hasMessageContaining(message)
        .hasMessageNotContaining("Exception");
  }

  @Test
  void whatIsNoExerciseFileIsRefused() throws IOException {
    Path answer = write("empty/Mine.java", "class Mine {}");
    write("empty/below/Length.java", LENGTH);
    Map.of(
            answer,
            "this file declares none",
            answer.getParent(),
            "subfolders are not searched",
            write("course.jar", "PK"),
            "--exercises-jar",
            folder.resolve("None.java"),
            "there is no such file")
        .forEach(
            (path, message) ->
                assertThatThrownBy(() -> catalog(path))
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void aClashNamesTheFileAndTheRemedy() throws IOException {
    Path length = write("Length.java", LENGTH);
    Path sameName = write("a/Length.java", LENGTH);
    Path sameId = write("b/Length.java", "package b; " + LENGTH);
    Path builtIn = write("Reverse.java", LENGTH.replace("Length", "Reverse"));
    assertThatThrownBy(() -> catalog(length, sameName))
        .hasMessageContainingAll("Length.java, line 4", "The name Length is taken", "Rename");
    assertThatThrownBy(() -> catalog(length, sameId))
        .hasMessageContaining("The id length is taken");
    assertThatThrownBy(() -> catalog(builtIn))
        .hasMessageContainingAll(
            "Reverse.java, line 4",
            "The id reverse is taken by the exercise taba.exercises.Reverse");
  }

  @Test
  void studentsGetNoTraceOfTheSolutionsOrOfWhatTheyInherit() throws IOException {
    String text =
        LENGTH.replace(
            "@Solution class Walks implements Length {",
            "abstract class Base implements Length {} @Solution class Walks extends Base { private record Secret() {}");
    Exercise<?> exercise = catalog(write("Length.java", "package course; " + text)).get("length");
    Map<String, byte[]> visible = TrustedClassFiles.visible(List.of(exercise));
    visible.keySet().removeIf(name -> name.startsWith("taba/api/"));
    assertThat(visible).containsOnlyKeys("course/Length", "course/Length$Node");
    assertThat(visible.values())
        .map(bytes -> new String(bytes, ISO_8859_1))
        .noneMatch(content -> content.matches("(?s).*(Walks|Base|Secret).*"));
  }

  @Test
  void theSameTextGivesTheSameJarWhereverAndHoweverItIsSaved() throws IOException {
    Path plain = write("a/Length.java", LENGTH);
    Path wide = Files.write(write("b c!/Length.java", ""), LENGTH.getBytes(UTF_16));
    assertThat(ExerciseFiles.jars(wide).get(0))
        .hasSameBinaryContentAs(ExerciseFiles.jars(plain).get(0));
  }

  @Test
  void anAssignmentNamesFilesAndFoldersAndEachExerciseCountsOnce() throws IOException {
    Path length = write("week 1/Length.java", LENGTH);
    write("week 1/Size.java", LENGTH.replace("Length", "Size"));
    write("week 1/Mine.java", "class Mine {}");
    Path file =
        write(
            "lab.yaml", "exerciseFiles: [week 1, week 1/Length.java]\nexercises: [size, length]\n");
    Assignment assignment = AssignmentFile.read(file, ExerciseFiles.jars(length));
    assertThat(assignment.ids()).containsExactly("size", "length");
    assertThat(assignment.exerciseJars()).hasSize(2);
  }
}
