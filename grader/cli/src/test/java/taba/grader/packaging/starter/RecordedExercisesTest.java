package taba.grader.packaging.starter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.SharedWorker;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.source.ExerciseFiles;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.UsageException;
import taba.grader.packaging.hosted.Archives;
import taba.grader.packaging.hosted.InMemoryFiles;

/** The students' JAR of an exercise file has no solution, and grades as the instructor's does. */
@Tag("slow")
class RecordedExercisesTest {
  private static final Path LABELLED = Path.of("../labelled/exercise-files");

  @TempDir static Path folder;
  private static List<Path> sources;
  private static Assignment instructors;
  private static Assignment students;

  @BeforeAll
  static void recordTheLabelledExercises() throws IOException {
    sources = Archives.files(LABELLED);
    instructors =
        assignment(sources.stream().filter(file -> !file.getParent().endsWith("cases")).toList());
    List<Path> jars = new ArrayList<>();
    for (Map.Entry<Path, InMemoryFiles> jar : recorded(instructors).entrySet()) {
      jars.add(Files.write(folder.resolve(jar.getKey().getFileName()), jar.getValue().zip()));
    }
    students = instructors.withExerciseJars(jars);
  }

  private static Assignment assignment(List<Path> files) {
    List<Path> jars = files.stream().flatMap(file -> ExerciseFiles.jars(file).stream()).toList();
    List<String> ids = new ArrayList<>(ExerciseCatalog.load(jars).ids());
    ids.removeAll(ExerciseCatalog.load(List.of()).ids());
    return Assignment.of(ids, jars);
  }

  private static Map<Path, InMemoryFiles> recorded(Assignment assignment) {
    return RecordedExercises.of(
        assignment, ExerciseCatalog.load(assignment.exerciseJars()), SharedWorker::start);
  }

  private static SubmissionCode code(Path source) throws IOException {
    return new SubmissionCode(
        new TreeMap<>(),
        new TreeMap<>(Map.of(source.getFileName().toString(), Files.readString(source))));
  }

  @Test
  void everyLabelledAnswerGetsTheInstructorsVerdictRulesAndCosts() throws IOException {
    List<Path> answers = sources.stream().filter(f -> f.getParent().endsWith("cases")).toList();
    assertThat(answers).hasSizeGreaterThanOrEqualTo(42);
    try (WorkerClient live = SharedWorker.start(instructors);
        WorkerClient recorded = SharedWorker.start(students)) {
      for (Path answer : answers) {
        String id = answer.getParent().getParent().getFileName().toString();
        ExerciseResult due = SharedWorker.finding(live, code(answer), id);

        assertThat(SharedWorker.finding(recorded, code(answer), id))
            .as("%s", answer)
            .extracting(ExerciseResult::verdict, ExerciseResult::violations, ExerciseResult::growth)
            .containsExactly(due.verdict(), due.violations(), due.growth());
      }
    }
  }

  @Test
  void anotherSeedIsRefusedWithTheReason() throws IOException {
    SubmissionCode code = code(LABELLED.resolve("power-mod/cases/LoopOverBits.java"));
    try (WorkerClient worker = SharedWorker.start(students.withSeed(2))) {
      assertThatThrownBy(() -> worker.grade(code))
          .isInstanceOf(UsageException.class)
          .hasMessageContaining("power-mod for seed 1 and 200 trials only");
    }
  }

  @Test
  void nothingIsLeftThatOnlyTheSolutionsUse() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Sum.java"),
            """
            import java.util.function.IntUnaryOperator;
            import taba.spi.*;
            /** Sum a list. <p>A secretWalk is not needed. You may call {@code Sum.offered}. */
            public interface Sum {
              class Node {
                int value; Node next;
                private int secretField() { return value; }
                int shownField() { return value; }
              }
              record SecretPair(int sum, Node rest) {}
              class Unused {}
              int sum(Node list);
              static boolean requires(Node list) { return forRequires(list); }
              private static boolean forRequires(Node list) { return list != null; }
              static int offered(int a, int b) { return a + b; }
              static int forStudents() { return 0; }
              static int secretWalk(Node list) { return list == null ? 0 : secretStep(list); }
              private static int secretStep(Node list) {
                IntUnaryOperator secretLambda = x -> x + list.secretField();
                IntUnaryOperator anonymous = new IntUnaryOperator() {
                  public int applyAsInt(int secretLocal) { return secretLocal; }
                };
                return anonymous.applyAsInt(secretLambda.applyAsInt(secretWalk(list.next)));
              }
              default int secretDefault(Node list) { return new SecretPair(secretWalk(list), list).sum(); }
              @Solution class SecretSolution implements Sum {
                public int sum(Node list) { return offered(0 * list.shownField(), secretDefault(list)); }
              }
              @NonSolution class SecretMistake extends SecretSolution {}
            }
            """);

    Map<String, byte[]> entries =
        recorded(assignment(List.of(file))).values().iterator().next().files();

    assertThat(entries.keySet())
        .containsExactly(
            "META-INF/taba/exercise.properties",
            "META-INF/taba/sum.results",
            "Sum$Node.class",
            "Sum$Unused.class",
            "Sum.class");
    assertThat(
            entries.values().stream()
                .map(content -> new String(content, ISO_8859_1))
                .collect(Collectors.joining())
                .replace("A secretWalk is not needed", ""))
        .contains("forRequires", "forStudents", "shownField")
        .doesNotContainIgnoringCase("secret");
    assertThat(new String(entries.get("Sum.class"), ISO_8859_1)).contains("offered");
  }
}
