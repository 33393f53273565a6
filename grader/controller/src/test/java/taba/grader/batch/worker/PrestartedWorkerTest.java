package taba.grader.batch.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.SharedWorker;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.RunLimits;
import taba.grader.model.SubmissionCode;

class PrestartedWorkerTest {
  @ParameterizedTest
  @CsvSource({"256, true", "128, false"})
  void itIsTakenOverOnlyIfItsHeapIsTheAssignments(int megabytes, boolean takenOver) {
    Assignment base = Assignment.of(List.of("reverse"), List.of());
    RunLimits limits = new RunLimits(100_000, 1_000, megabytes, 10, 10);
    Assignment assignment =
        new Assignment("", base.tasks(), 1, limits, base.feedback(), List.of(), null);
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    ForkedWorkerClient.prestart();
    ProcessHandle prestarted =
        ProcessHandle.current()
            .children()
            .filter(child -> !others.contains(child))
            .findAny()
            .orElseThrow();

    try (WorkerClient client = SharedWorker.start(assignment)) {
      assertThat(client.grade(new SubmissionCode(new TreeMap<>(), new TreeMap<>())))
          .containsExactly(ExerciseResult.missing("reverse"));
      assertThat(prestarted.isAlive()).isEqualTo(takenOver);
    }
    assertThat(prestarted.isAlive()).isFalse();
  }
}
