package taba.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import taba.definitions.BuiltInExercises;
import taba.spi.Exercise;
import taba.spi.Solution;
import taba.spi.Style;

/** The built-in exercises' hints and levels. */
class LessonsTest {
  private static final List<Exercise<?>> EXERCISES = new BuiltInExercises().exercises();
  private static final Map<String, Style> OPENINGS =
      Map.of(
          "In direct style:", Style.DIRECT,
          "With continuations:", Style.CONTINUATIONS,
          "With tail calls:", Style.TAFA);

  @TestFactory
  Stream<DynamicTest> theHintsAreAQuestionTheIdeaAndTheHelperOfASolution() {
    return EXERCISES.stream()
        .map(exercise -> DynamicTest.dynamicTest(exercise.id(), () -> checkHints(exercise)));
  }

  private static void checkHints(Exercise<?> exercise) {
    List<String> hints = exercise.hints();
    assertThat(hints).hasSize(3);
    assertThat(hints.get(0)).endsWith("?");
    assertThat(hints.get(1)).isEqualTo(exercise.hint());
    List<String> helper = hints.get(2).lines().toList();
    List<String> code =
        helper.stream().filter(line -> line.startsWith(" ")).map(LessonsTest::dense).toList();
    assertThat(code).isNotEmpty().hasSize(helper.size() - 2);
    assertThat(new ArticlePrograms().references())
        .filteredOn(exercise.type()::isAssignableFrom)
        .filteredOn(program -> program.isAnnotationPresent(Solution.class))
        .anySatisfy(
            program -> {
              assertThat(program.getAnnotation(Solution.class).style())
                  .isEqualTo(OPENINGS.get(helper.get(0)));
              Path source = Path.of("src/main/java", program.getName().replace('.', '/') + ".java");
              assertThat(dense(Files.readString(source))).contains(code.get(0));
              assertThat(dense(withTheTypesItUses(source))).contains(code);
            });
  }

  private static String withTheTypesItUses(Path source) throws IOException {
    String own = Files.readString(source);
    StringBuilder text = new StringBuilder(own);
    try (Stream<Path> neighbours = Files.list(source.getParent())) {
      for (Path file : neighbours.toList()) {
        if (own.contains(file.getFileName().toString().replace(".java", "<"))) {
          text.append(Files.readString(file));
        }
      }
    }
    return text.toString();
  }

  private static String dense(String code) {
    return code.replaceAll("\\s", "");
  }

  @Test
  void allButTheFirstArePreparedByOneThatIsNoHarder() {
    assertThat(EXERCISES)
        .allSatisfy(exercise -> assertThat(exercise.level().orElseThrow()).isBetween(1, 5))
        .filteredOn(exercise -> !exercise.id().equals("first-and-last"))
        .allSatisfy(
            exercise ->
                assertThat(EXERCISES)
                    .filteredOn(other -> other.id().equals(exercise.preparedBy().orElseThrow()))
                    .singleElement()
                    .matches(
                        other -> other.level().orElseThrow() <= exercise.level().orElseThrow()));
  }
}
