package taba.grader.batch.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import taba.grader.Solutions;
import taba.grader.model.Assignment;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.protocol.Workload;

/** A result is the same under every workload, but for the reference's line in the chart. */
class WorkloadTest {
  private static ExerciseResult grade(Workload workload) {
    Assignment assignment = Assignment.of(List.of(Solutions.EXERCISE), List.of());
    try (WorkerClient client =
        new ForkedWorkerClient(assignment, workload, SandboxMode.AUTO, Deadline.NONE)) {
      return client.grade(Solutions.after("", "")).get(0);
    }
  }

  @Test
  void onlyTextGoesWithoutTheReferencesCalls() {
    ExerciseResult report = grade(Workload.REPORT);
    assertThat(report.growth()).isNotEmpty().allMatch(point -> point.reference() != null);
    assertThat(grade(Workload.BATCH)).isEqualTo(report);
    List<CallsAtSize> own =
        report.growth().stream()
            .map(point -> new CallsAtSize(point.size(), point.calls(), point.budget(), null))
            .toList();
    assertThat(grade(Workload.TEXT)).isEqualTo(report.toBuilder().growth(own).build());
  }
}
