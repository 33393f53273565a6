package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Fixtures.Case;
import taba.grader.report.store.StoredReports;

/** A batch with every misbehaving fixture in it, graded while its workers are killed at random. */
class ChaosIT {
  private static final int STUDENTS = 80;
  private static final int KILLS = 10;
  private static final int JOBS = 2;

  /** Six deaths in a row make a fault, and on a slow machine one submission may meet them all. */
  private static final int KILLS_IN_A_BURST = 5;

  @TempDir Path folder;

  private static List<Case> misbehaving(Cohort cohort) {
    List<Case> cases = new ArrayList<>(cohort.misbehaving());
    for (String statements :
        List.of(
            "List<long[]> hoard = new ArrayList<>(); while (vs != null) hoard.add(new long[9999]);",
            "if (LongStream.range(0, Long.MAX_VALUE).sum() == 1) return null;",
            "List<Object> knot = new ArrayList<>(); knot.add(knot); knot.hashCode();",
            "firstAndLast(vs);")) {
      cases.add(
          new Case(
              Solutions.EXERCISE, "Answer", "stopped", List.of(), Solutions.after(statements, "")));
    }
    return cases;
  }

  private Launch grade(String in, String out) throws IOException {
    return Launch.taba(folder, "grade", in, "--out", out, "--jobs", JOBS);
  }

  /** Submissions are taken in order, so those under way are the first that have no report. */
  private static void awaitThoseUnderWay(Process grading, Path reports)
      throws InterruptedException {
    List<Path> underWay =
        IntStream.range(0, STUDENTS)
            .mapToObj(student -> reports.resolve(Cohort.name(student) + ".json"))
            .filter(Files::notExists)
            .limit(JOBS)
            .toList();
    while (grading.isAlive() && underWay.stream().anyMatch(Files::notExists)) {
      grading.waitFor(100, TimeUnit.MILLISECONDS);
    }
  }

  @Test
  void theWellBehavedGetTheReportsOfACalmRun() throws Exception {
    Cohort cohort = new Cohort();
    List<Case> misbehaving = misbehaving(cohort);
    Map<String, Case> culprits = new HashMap<>();
    List<String> wellBehaved = new ArrayList<>();
    int spacing = STUDENTS / misbehaving.size();
    for (int student = 0; student < STUDENTS; student++) {
      if (student % spacing == 1 && culprits.size() < misbehaving.size()) {
        Case culprit = misbehaving.get(culprits.size());
        culprits.put(Cohort.name(student), culprit);
        Fixtures.writeJar(folder.resolve("mixed"), Cohort.name(student), List.of(culprit));
      } else {
        wellBehaved.add(Cohort.name(student));
        cohort.write(folder.resolve("mixed"), student, 1);
        cohort.write(folder.resolve("good"), student, 1);
      }
    }

    grade("good", "calm").exits(0);
    Launch launch = grade("mixed", "stormy");
    Process stormy = launch.process();
    Random dice = new Random(1);
    int kills = 0;
    while (kills < KILLS && !stormy.waitFor(300 + dice.nextInt(2_500), TimeUnit.MILLISECONDS)) {
      List<ProcessHandle> workers = stormy.children().toList();
      if (!workers.isEmpty() && workers.get(dice.nextInt(workers.size())).destroyForcibly()) {
        if (++kills % KILLS_IN_A_BURST == 0) {
          awaitThoseUnderWay(stormy, folder.resolve("stormy/reports"));
        }
      }
    }

    launch.exits(0);
    assertThat(kills).isPositive();
    for (String student : wellBehaved) {
      for (String report :
          List.of("reports/" + student + ".json", "reports/" + student + ".html")) {
        assertThat(folder.resolve("stormy").resolve(report))
            .hasSameBinaryContentAs(folder.resolve("calm").resolve(report));
      }
    }
    assertThat(culprits).hasSameSizeAs(misbehaving);
    culprits.forEach(
        (student, culprit) ->
            assertThat(StoredReports.read(folder.resolve("stormy"), student).exercises())
                .filteredOn(result -> result.id().equals(culprit.exercise()))
                .extracting(result -> result.verdict().id())
                .containsExactly(culprit.verdict()));
  }
}
