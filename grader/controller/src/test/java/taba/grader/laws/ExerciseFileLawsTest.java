package taba.grader.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import taba.grader.Fixtures;
import taba.grader.SharedWorker;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.source.ExerciseFiles;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;

/** The laws of {@link VerdictLawsTest}, tried on the labelled answers to the exercise files. */
@Tag("slow")
class ExerciseFileLawsTest {
  private static final long SEED = Long.getLong("laws.seed", 1);

  private static final Map<String, List<Transformation>> CHANGES =
      Map.of(
          "accepted",
          List.of(
              Transformation.PRINT_ARGUMENTS,
              Transformation.PRINT_RESULT,
              Transformation.LOG,
              Transformation.FIXED_OVERHEAD),
          "rejected",
          List.of(
              Transformation.IDLE_TRIPS, Transformation.BALLAST, Transformation.DECOY_CLOSURES));

  @TestFactory
  Stream<DynamicTest> printingAndPaddingChangeNoVerdict() throws IOException {
    List<Path> folders = children(Path.of("../labelled/exercise-files"));
    Assignment assignment =
        Assignment.of(
            folders.stream().map(folder -> folder.getFileName().toString()).toList(),
            folders.stream().flatMap(folder -> ExerciseFiles.jars(folder).stream()).toList());
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    WorkerClient worker = SharedWorker.start(assignment);
    List<DynamicTest> tests = new ArrayList<>();
    for (Path folder : folders) {
      String id = folder.getFileName().toString();
      for (Path answer : children(folder.resolve("cases"))) {
        String verdict = Fixtures.label(answer).get(0);
        for (Transformation change : CHANGES.getOrDefault(verdict, List.of())) {
          String name = id + "/" + answer.getFileName() + " after " + change;
          SubmissionCode code = changed(answer, ExerciseCatalog.method(catalog.get(id)), change);
          tests.add(
              DynamicTest.dynamicTest(
                  name,
                  () -> {
                    ExerciseResult result = SharedWorker.finding(worker, code, id);
                    assertThat(result.verdict().id())
                        .as("%s: %s %s", name, result.violations(), result.problem())
                        .isEqualTo(verdict);
                  }));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream().onClose(worker::close);
  }

  private static SubmissionCode changed(Path answer, Method method, Transformation change)
      throws IOException {
    String file = answer.getFileName().toString();
    SourceEditor editor = new SourceEditor(Files.readString(answer), method);
    change.apply(
        editor, new Random(new Random(SEED).nextLong() + (file + change).hashCode() * 7919L));
    return new SubmissionCode(new TreeMap<>(), new TreeMap<>(Map.of(file, editor.result())));
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
