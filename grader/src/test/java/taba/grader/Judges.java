package taba.grader;

import java.util.List;
import taba.grader.catalog.Catalog;
import taba.grader.model.Assignment;
import taba.grader.model.Code;
import taba.grader.model.Finding;
import taba.grader.pool.Judge;
import taba.grader.pool.WorkerJudge;

/** One worker for all the tests that need no assignment of their own. It ends with their JVM. */
public final class Judges {
  public static final Assignment EVERYTHING =
      Assignment.of(Catalog.load(List.of()).ids(), List.of());
  public static final Judge SHARED = new WorkerJudge(EVERYTHING);

  private Judges() {}

  public static Finding finding(Code code, String exercise) {
    return finding(SHARED, code, exercise);
  }

  public static Finding finding(Judge judge, Code code, String exercise) {
    return judge.judge(code).stream()
        .filter(finding -> finding.id().equals(exercise))
        .findFirst()
        .orElseThrow();
  }
}
