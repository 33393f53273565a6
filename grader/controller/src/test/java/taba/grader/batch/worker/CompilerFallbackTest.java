package taba.grader.batch.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.Fixtures;
import taba.grader.Solutions;
import taba.grader.model.Assignment;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.grader.protocol.WorkerReply;
import taba.grader.protocol.WorkerRequest;
import taba.grader.protocol.Workload;

/** No failure of ecj's costs a student anything: javac takes over. */
class CompilerFallbackTest {
  private static final List<String> IDS = List.of(Solutions.EXERCISE);
  private static final Assignment ASSIGNMENT = Assignment.of(IDS, List.of());
  private static final String SOURCE =
      Fixtures.IMPORTS + Solutions.source("Answer", "new Helper();", "") + "class Helper {}";

  private final TimeBudget budget = new TimeBudget(ASSIGNMENT.limits(), IDS, Deadline.NONE);
  private final PendingRequest request =
      new PendingRequest(
          WorkerRequest.Action.GRADE,
          new SubmissionCode(new TreeMap<>(), new TreeMap<>(Map.of("Answer.java", SOURCE))),
          IDS,
          List.of(),
          budget);

  @Test
  void ecjGoesFirst() throws IOException {
    assertThat(serve()).isEqualTo(Verdict.ACCEPTED);
    assertThat(request.rest().progress().compiled().byEcj()).isTrue();
  }

  @Test
  void javacCompilesWhatEcjTookTooLongFor() throws IOException {
    overran("compiling with ecj");
    assertThat(serve()).isEqualTo(Verdict.ACCEPTED);
    assertThat(request.rest().progress().compiled().byEcj()).isFalse();
  }

  @Test
  void ifBothTakeTooLongTheStudentIsTold() throws IOException {
    overran("compiling with ecj");
    overran("compiling");
    serve();
    assertThat(((WorkerReply.Graded) request.answers().get(0)).result().problem().message())
        .containsIgnoringCase("compil");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aClassThatDoesNotLoadIsCompiledAgainOnlyIfEcjMadeIt(boolean byEcj) throws IOException {
    SortedMap<String, byte[]> classes = Fixtures.compile(Map.of("Answer.java", SOURCE));
    classes.put("Helper", Arrays.copyOf(classes.get("Helper"), 40));
    request.add(new WorkerReply.Compiled(classes, List.of(), byEcj));
    assertThat(serve()).isEqualTo(byEcj ? Verdict.ACCEPTED : Verdict.INVALID);
  }

  private void overran(String task) {
    var started = new WorkerReply.Started(task, WorkerReply.NO_EXERCISE, 1);
    request.add(new WorkerProcess.Overran(started, false));
  }

  private Verdict serve() throws IOException {
    WorkerProcess worker = new WorkerProcess(256, Workload.REPORT, false, List.of());
    try {
      worker.assign(ASSIGNMENT, Workload.REPORT);
      worker.send(request.rest(), budget);
      while (!request.isAnswered()) {
        request.add(worker.receive());
      }
      return ((WorkerReply.Graded) request.answers().get(0)).result().verdict();
    } finally {
      worker.kill();
    }
  }
}
