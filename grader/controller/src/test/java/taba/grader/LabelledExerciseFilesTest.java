package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import taba.grader.assignment.source.ExerciseFiles;
import taba.grader.batch.verify.ReferenceVerifier;
import taba.grader.batch.verify.VerificationTable;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;

/**
 * The exercise files under grader/labelled verify, and their model-labelled answers get their
 * verdicts.
 */
@Tag("slow")
class LabelledExerciseFilesTest {
  private static final Path FOLDER = Path.of("../labelled/exercise-files");

  private static Assignment assignment;
  private static WorkerClient worker;

  @BeforeAll
  static void compile() throws IOException {
    List<Path> folders = children(FOLDER);
    assignment =
        Assignment.of(
            folders.stream().map(folder -> folder.getFileName().toString()).toList(),
            folders.stream().flatMap(folder -> ExerciseFiles.jars(folder).stream()).toList());
    worker = SharedWorker.start(assignment);
  }

  @AfterAll
  static void endTheWorker() {
    worker.close();
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  @Test
  void allVerify() {
    assertThat(ReferenceVerifier.verify(assignment, SharedWorker::start, result -> {}))
        .hasSizeGreaterThanOrEqualTo(7)
        .filteredOn(result -> !result.passed())
        .map(VerificationTable::table)
        .isEmpty();
  }

  @TestFactory
  List<DynamicTest> answers() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String id : assignment.ids()) {
      for (Path answer : children(FOLDER.resolve(id).resolve("cases"))) {
        tests.add(
            DynamicTest.dynamicTest(id + "/" + answer.getFileName(), () -> check(id, answer)));
      }
    }
    assertThat(tests).hasSizeGreaterThanOrEqualTo(42);
    return tests;
  }

  /** A label that names no rule leaves open which are broken. */
  private static void check(String id, Path answer) throws IOException {
    List<String> label = Fixtures.label(answer);
    ExerciseResult result =
        grade(id, Map.of(answer.getFileName().toString(), Files.readString(answer)));
    String said = answer + ": " + result.violations() + " " + result.problem();
    assertThat(result.verdict().id()).as(said).isEqualTo(label.get(0));
    assertThat(result.violations().stream().map(violation -> violation.rule().id()).toList())
        .as(said)
        .containsAll(label.subList(1, label.size()));
  }

  private static ExerciseResult grade(String id, Map<String, String> sources) {
    return SharedWorker.finding(
        worker, new SubmissionCode(new TreeMap<>(), new TreeMap<>(sources)), id);
  }

  private static ExerciseResult gradeClasses(Map<String, byte[]> classes) {
    return SharedWorker.finding(
        worker, new SubmissionCode(new TreeMap<>(classes), new TreeMap<>()), "height-balanced");
  }

  /** The whole exercise file, and an answer whose method gives this expression. */
  private static Map<String, String> besideTheFile(String answer) throws IOException {
    return Map.of(
        "HeightBalanced.java",
        Files.readString(FOLDER.resolve("height-balanced/HeightBalanced.java")),
        "Mine.java",
        "class Mine implements HeightBalanced { public boolean isBalanced(Tree tree) { return "
            + answer
            + "; } }");
  }

  @Test
  void aCopyOfTheExerciseFileIsNoAnswer() throws IOException {
    Map<String, String> sources = besideTheFile("true");
    for (ExerciseResult result :
        List.of(grade("height-balanced", sources), gradeClasses(Fixtures.compile(sources)))) {
      assertThat(result.verdict()).isEqualTo(Verdict.WRONG);
      assertThat(result.solution()).isEqualTo("Mine");
      assertThat(result.passedOver()).isEmpty();
    }
  }

  @Test
  void anAnswerCannotCallTheSolution() throws IOException {
    Map<String, String> sources = besideTheFile("new HeightBalanced.OnePass().isBalanced(tree)");
    assertThat(grade("height-balanced", sources).problem().message())
        .contains("cannot find symbol");
    Map<String, byte[]> classes = Fixtures.compile(sources);
    assertThat(gradeClasses(classes).verdict()).isEqualTo(Verdict.INVALID);
    assertThat(gradeClasses(Map.of("Mine", classes.get("Mine"))).verdict())
        .isEqualTo(Verdict.INVALID);
  }

  @Test
  void anAnswerInAPackageIsToldWhyItCannotSeeTheInterface() throws IOException {
    String answer = "package hw; " + besideTheFile("true").get("Mine.java");
    assertThat(grade("height-balanced", Map.of("Mine.java", answer)).problem().message())
        .contains("HeightBalanced is in no package", "Remove this file's package line");
    String copy =
        "package hw; interface HeightBalanced { class Tree {} boolean isBalanced(Tree tree); }";
    assertThat(
            grade("height-balanced", Map.of("Mine.java", answer, "HeightBalanced.java", copy))
                .hint())
        .contains("keep the class out of any package");
  }

  @Test
  void anAnswerMayHaveTheNameOfTheSolution() throws IOException {
    String answer =
        Files.readString(FOLDER.resolve("height-balanced/cases/ReportRecord.java"))
            .replace(
                "public class ReportRecord implements HeightBalanced {",
                "public class OnePass implements HeightBalanced { static int own = 0; int get() { return OnePass.own; }");
    assertThat(answer).contains("OnePass.own");
    assertThat(grade("height-balanced", Map.of("OnePass.java", answer)).verdict())
        .isEqualTo(Verdict.ACCEPTED);
  }
}
