package taba.grader.report.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import taba.grader.Launch;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ReviewFlag;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.ExerciseResult.Evidence;
import taba.grader.model.ExerciseResult.MethodFingerprint;
import taba.grader.model.Student;
import taba.grader.report.review.StoredWork.StoredSolution;

/** What counts as evidence, on made-up fingerprints. A solution has 45 instructions. */
class ClassReviewTest {
  private final ClassReview review = new ClassReview();
  private final List<SubmissionScore> scores = new ArrayList<>();

  @Test
  void manyWhoWroteTheSameNaturalLinesAreNotFlagged() {
    IntStream.range(0, 30).forEach(s -> add("s" + s, work("text" + s, 3, exercise -> s % 2)));

    assertThat(flags()).isEmpty();
  }

  @Test
  void identicalTextCountsUnlessItIsShortAndManyHaveIt() {
    IntStream.range(0, 20).forEach(s -> add("s" + s, work("common", 1, exercise -> 0)));
    add("a", work("rare", 1, exercise -> 0));
    add("b", work("rare", 1, exercise -> 0));

    assertThat(flags())
        .isEqualTo(
            Map.of(
                "a", List.of("The files are identical to those of b."),
                "b", List.of("The files are identical to those of a.")));
  }

  @Test
  void oneRareSolutionIsChanceAndSeveralAreNot() {
    addIndependent(20);
    add("a", work("a", 10, exercise -> exercise < 1 ? 100 : 101));
    add("b", work("b", 10, exercise -> exercise < 1 ? 100 : 102));
    add("c", work("c", 10, exercise -> exercise < 4 ? 103 : 104));
    add("d", work("d", 10, exercise -> exercise < 4 ? 103 : 105));

    Map<String, List<String>> flags = flags();
    assertThat(flags).containsOnlyKeys("c", "d");
    assertThat(flags.get("d")).singleElement().asString().contains("that of c in 4 exercises");
  }

  @Test
  void copiesDoNotHideBehindEachOther() {
    addIndependent(10);
    IntStream.range(0, 12).forEach(s -> add("copy" + s, work("copy" + s, 10, exercise -> 100)));
    IntStream.range(0, 6)
        .forEach(s -> add("edit" + s, work("edit" + s, 10, e -> e == s ? 200 + s : 101)));

    Map<String, List<String>> flags = flags();
    assertThat(flags.keySet()).hasSize(18).allMatch(name -> name.matches("(copy|edit).*"));
    assertThat(flags.get("copy0")).singleElement().asString().contains("copy11 and 8 more");
  }

  @Test
  void aLargeHelperCountsUnlessMostOfTheClassHasIt() {
    IntStream.range(0, 8).forEach(s -> add("s" + s, withHelper(s)));
    assertThat(flags()).isEmpty();

    addIndependent(12);
    assertThat(flags().keySet()).hasSize(8).allMatch(name -> name.startsWith("s"));
  }

  @Test
  void aTeamIsNotItsOwnCopyAndIsFlaggedTogether() {
    add("a1", "team a", work("same", 10, exercise -> 0));
    add("a2", "team a", work("same", 10, exercise -> 0));
    assertThat(flags()).isEmpty();

    add("b", work("same", 10, exercise -> 0));
    assertThat(flags())
        .containsOnlyKeys("a1", "a2", "b")
        .containsEntry("b", List.of("The files are identical to those of a1 with a2."));
  }

  @Test
  void untouchedStartersAreNoEvidence() {
    add("a", work("starter", 0, exercise -> 0));
    add("b", work("starter", 0, exercise -> 0));

    assertThat(flags()).isEmpty();
  }

  @Test
  @Tag("slow")
  void tenThousandFitInHalfOfTheControllersHeapAndOnlyTheCopiesAreFlagged() throws Exception {
    List<String> main =
        List.of("-cp", System.getProperty("java.class.path"), ClassReviewTest.class.getName());

    assertThat(Launch.of(Path.of("."), Launch.JAVA, "-Xmx128m", main).exits(0).out().strip())
        .isEqualTo("[copy, edit, s1, s2]");
  }

  /** A few solutions are very common, and many are rare. */
  public static void main(String[] args) {
    ClassReviewTest test = new ClassReviewTest();
    Random dice = new Random(1);
    for (int student = 0; student < 10_000; student++) {
      int[] picks = dice.doubles(26).mapToInt(p -> (int) Math.pow(20_000, p)).toArray();
      test.add("s" + student, work("text" + student, 26, exercise -> picks[exercise]));
      if (student == 1) {
        test.add("copy", work("renamed", 26, exercise -> picks[exercise]));
      } else if (student == 2) {
        test.add("edit", work("edited", 26, exercise -> exercise < 13 ? picks[exercise] : 0));
      }
    }
    System.out.println(test.flags().keySet());
  }

  private void addIndependent(int students) {
    IntStream.range(0, students).forEach(s -> add("own" + s, work("own" + s, 10, e -> 1_000 + s)));
  }

  private static StoredWork work(String text, int exercises, IntUnaryOperator variant) {
    List<StoredSolution> solutions = new ArrayList<>();
    for (int exercise = 0; exercise < exercises; exercise++) {
      long seed = 1_000L * variant.applyAsInt(exercise) + 2L * exercise;
      solutions.add(solution(exercise, method(seed, 10), method(seed + 1, 35)));
    }
    return new StoredWork("", text, new TreeMap<>(), solutions);
  }

  private static StoredWork withHelper(int student) {
    StoredSolution solution = solution(student, method(-2 - student, 40), method(-1, 230));
    return new StoredWork("", "text" + student, new TreeMap<>(), List.of(solution));
  }

  private static StoredSolution solution(int exercise, MethodFingerprint... methods) {
    Evidence evidence = new Evidence(List.of(methods), List.of());
    return new StoredSolution("e" + exercise, "A", evidence, null, List.of());
  }

  private static MethodFingerprint method(long seed, int size) {
    return new MethodFingerprint(seed * 0x9E3779B97F4A7C15L, size, "A.java", 1, 2, "visit");
  }

  private void add(String name, StoredWork work) {
    add(name, name, work);
  }

  private void add(String name, String upload, StoredWork work) {
    review.add(name, upload, work);
    scores.add(
        new SubmissionScore(
            name, Student.UNKNOWN, BigDecimal.ONE, BigDecimal.TEN, List.of(), List.of()));
  }

  /** The messages of those who have any. */
  private Map<String, List<String>> flags() {
    BatchResults batch = new BatchResults("Lab", 1, scores, List.of(), List.of());
    Assignment none = Assignment.of(List.of(), List.of());
    Map<String, List<String>> flags = new TreeMap<>();
    for (var one : review.finish(batch, none, name -> Optional.empty()).results().submissions()) {
      if (!one.flags().isEmpty()) {
        flags.put(one.submission(), one.flags().stream().map(ReviewFlag::message).toList());
      }
    }
    return flags;
  }
}
