package taba.grader.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import taba.grader.Fixtures;
import taba.grader.Fixtures.Case;
import taba.grader.SharedWorker;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Exercise;
import taba.spi.Rule;

/**
 * The three laws of docs/measuring.md, tried on the labelled programs. Another set of changes is
 * drawn with -Dlaws.seed=N.
 */
@Tag("slow")
class VerdictLawsTest {
  private static final long SEED = Long.getLong("laws.seed", 1);
  private static final ExerciseCatalog CATALOG = ExerciseCatalog.load(List.of());

  @TestFactory
  Stream<DynamicContainer> paddingLeavesARejectedProgramRejected() {
    return Stream.of(
            Transformation.IDLE_TRIPS,
            Transformation.BALLAST,
            Transformation.SMALL_DECOYS,
            Transformation.DECOY_CLOSURES,
            Transformation.PRINT_ARGUMENTS)
        .map(padding -> keepsVerdicts(padding, "rejected"::equals));
  }

  @TestFactory
  DynamicContainer printingLeavesAFailingProgramFailing() {
    return keepsVerdicts(
        Transformation.PRINT_RESULT, Set.of("wrong", "stopped", "forbidden")::contains);
  }

  @TestFactory
  Stream<DynamicContainer> whatHasNoBearingOnTheAnswerLeavesAnAcceptedProgramAccepted() {
    return Stream.of(
            Transformation.PRINT_ARGUMENTS,
            Transformation.PRINT_RESULT,
            Transformation.LOG,
            Transformation.FIXED_OVERHEAD,
            Transformation.UNUSED_METHOD)
        .map(change -> keepsVerdicts(change, "accepted"::equals));
  }

  @TestFactory
  Stream<DynamicTest> renamingChangesNoVerdict() {
    return Fixtures.LABELLED.stream()
        .flatMap(folder -> Fixtures.cases(folder, Fixtures.Compiler.JAVAC).stream())
        .filter(labelled -> Set.of("accepted", "rejected").contains(labelled.verdict()))
        .map(
            labelled ->
                test(
                    labelled,
                    "RENAME",
                    code -> MisleadingNames.rename(code, random(labelled.name(), "RENAME"))));
  }

  /** Each store is tried on prefixes, where the loop is too long as well, and on three others. */
  @TestFactory
  Stream<DynamicTest> aCopyCountsInAnyStoreAndALoopHoweverItIsWritten() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    for (Store store : Store.values()) {
      Random random = random("", store.name());
      List<Exercise<?>> exercises = new ArrayList<>(CATALOG.exercises());
      Collections.shuffle(exercises, random);
      exercises.removeIf(exercise -> exercise.id().equals("prefixes"));
      exercises.add(0, CATALOG.get("prefixes"));
      sources.putAll(CopyRewriter.sources(store.name(), store, random, exercises.subList(0, 4)));
    }
    SortedMap<String, byte[]> classes = Fixtures.compile(sources);
    return Stream.of(Store.values())
        .map(
            store ->
                DynamicTest.dynamicTest(
                    store.name(), () -> checkCounted(classes.subMap(store + "/", store + "0"))));
  }

  private static void checkCounted(SortedMap<String, byte[]> classes) {
    var code = new SubmissionCode(new TreeMap<>(classes), new TreeMap<>());
    assertThat(SharedWorker.SHARED.grade(code))
        .filteredOn(result -> result.verdict() != Verdict.MISSING)
        .hasSize(4)
        .allSatisfy(
            result ->
                assertThat(result.violations())
                    .as("%s: %s", result.id(), result.problem())
                    .extracting(Violation::rule)
                    .contains(
                        Rule.INTERMEDIATE,
                        result.id().equals("prefixes") ? Rule.CALLS : Rule.INTERMEDIATE));
  }

  private static DynamicContainer keepsVerdicts(Transformation change, Predicate<String> verdicts) {
    // JARs are built by javac or by Eclipse. The seed picks one for each change.
    Fixtures.Compiler compiler =
        random("", change.name()).nextBoolean()
            ? Fixtures.Compiler.JAVAC
            : Fixtures.Compiler.ECLIPSE;
    List<Case> cases =
        Fixtures.cases(
            Fixtures.LABELLED,
            verdicts,
            (file, source) -> transform(file, source, change),
            (sources, out) -> Fixtures.run(compiler, sources, out));
    return DynamicContainer.dynamicContainer(
        change.name(), cases.stream().map(labelled -> test(labelled, change.name(), code -> code)));
  }

  private static String transform(Path file, String source, Transformation change)
      throws IOException {
    String exercise = file.getParent().getFileName().toString();
    SourceEditor editor = new SourceEditor(source, ExerciseCatalog.method(CATALOG.get(exercise)));
    change.apply(editor, random(file.getFileName().toString(), change.name()));
    String changed = editor.result();
    assertThat(changed.length())
        .as("%s of %s", change, file)
        .isGreaterThan(source.replace("@Override", "").length());
    return changed;
  }

  private static Random random(String program, String change) {
    return new Random(new Random(SEED).nextLong() + (program + change).hashCode() * 7919L);
  }

  private static DynamicTest test(
      Case labelled, String change, UnaryOperator<SubmissionCode> edit) {
    return DynamicTest.dynamicTest(
        labelled + " after " + change,
        () -> {
          ExerciseResult result =
              SharedWorker.finding(edit.apply(labelled.code()), labelled.exercise());
          assertThat(result.verdict().id())
              .as("%s %s", result.violations(), result.problem())
              .isEqualTo(labelled.verdict());
        });
  }
}
