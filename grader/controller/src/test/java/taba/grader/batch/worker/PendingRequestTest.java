package taba.grader.batch.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import taba.grader.Solutions;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.grader.protocol.WorkerReply;
import taba.grader.protocol.WorkerRequest;

@Tag("slow")
class PendingRequestTest {
  private static final List<String> IDS = List.of(Solutions.EXERCISE, "reverse");
  private static final Assignment ASSIGNMENT = Assignment.of(IDS, List.of());

  private final TimeBudget budget = new TimeBudget(ASSIGNMENT.limits(), IDS, Deadline.NONE);

  private PendingRequest request() {
    var sources =
        new TreeMap<>(
            Map.of(
                "Answer.java",
                "import java.util.*; import taba.api.*; import taba.exercises.*; "
                    + Solutions.source("Answer", "", ""),
                "Broken.java",
                "class Broken implements taba.exercises.Reverse { int }"));
    SubmissionCode code = new SubmissionCode(new TreeMap<>(), sources);
    List<String> effort = List.of(ExerciseResult.Repair.Effort.BRIEF.name());
    return new PendingRequest(WorkerRequest.Action.GRADE, code, IDS, effort, budget);
  }

  /** Lets a new worker send this many replies, and kills it. */
  private List<WorkerReply> serve(PendingRequest request, int count) throws IOException {
    WorkerProcess worker = new WorkerProcess(ASSIGNMENT, false);
    try {
      worker.send(request.rest(), budget);
      WorkerReply[] replies = new WorkerReply[count];
      for (int i = 0; i < count; i++) {
        replies[i] = worker.receive();
        assertThat(replies[i]).isNotInstanceOf(WorkerReply.Failed.class);
        request.add(replies[i]);
      }
      return List.of(replies);
    } finally {
      worker.kill();
    }
  }

  private static List<Verdict> verdicts(List<WorkerReply> replies) {
    return replies.stream()
        .map(reply -> ((WorkerReply.Graded) reply).result())
        .map(ExerciseResult::verdict)
        .toList();
  }

  @Test
  void theNextWorkerTakesOverTheClassesAndTheCompileErrors() throws IOException {
    PendingRequest request = request();
    assertThat(serve(request, 1)).hasOnlyElementsOfType(WorkerReply.Compiled.class);
    assertThat(verdicts(serve(request, 2))).containsExactly(Verdict.ACCEPTED, Verdict.INVALID);
  }

  @Test
  void ifCompilingTookTooLongTheNextWorkerSaysSo() throws IOException {
    PendingRequest request = request();
    var compiling = new WorkerReply.Started("compiling", WorkerReply.NO_EXERCISE, 1);
    request.add(new WorkerProcess.Overran(compiling, false));
    ExerciseResult result = ((WorkerReply.Graded) serve(request, 1).get(0)).result();
    assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(result.problem().message()).containsIgnoringCase("compil");
  }

  @Test
  void whatWasGradedBeforeTheDeadlineStands() throws IOException {
    PendingRequest request = request();
    serve(request, 2);
    request.endAtDeadline();
    assertThat(verdicts(request.answers())).containsExactly(Verdict.ACCEPTED, Verdict.STOPPED);
  }
}
