package taba.grader;

import java.util.List;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.batch.worker.Deadline;
import taba.grader.batch.worker.ForkedWorkerClient;
import taba.grader.batch.worker.SandboxMode;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;

/** One worker for all the tests that need no assignment of their own. It ends with their JVM. */
public final class SharedWorker {
  public static final Assignment EVERYTHING =
      Assignment.of(ExerciseCatalog.load(List.of()).ids(), List.of());
  public static final WorkerClient SHARED = start(EVERYTHING);

  private SharedWorker() {}

  public static ExerciseResult finding(SubmissionCode code, String exercise) {
    return finding(SHARED, code, exercise);
  }

  public static ExerciseResult finding(WorkerClient judge, SubmissionCode code, String exercise) {
    return judge.grade(code).stream()
        .filter(finding -> finding.id().equals(exercise))
        .findFirst()
        .orElseThrow();
  }

  /** A worker of a test's own, which it must close. */
  public static WorkerClient start(Assignment assignment) {
    return new ForkedWorkerClient(assignment, SandboxMode.AUTO, Deadline.NONE);
  }
}
