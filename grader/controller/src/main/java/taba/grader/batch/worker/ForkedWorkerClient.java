package taba.grader.batch.worker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Assignment;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.GraderFault;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Trace;
import taba.grader.model.UsageException;
import taba.grader.protocol.ExerciseReview;
import taba.grader.protocol.WorkerReply;
import taba.grader.protocol.WorkerRequest;
import taba.spi.Formula;

/** A client that keeps one worker JVM, and replaces it when it hangs or dies. */
public final class ForkedWorkerClient implements WorkerClient {
  /** Workers that may die in a row, with no exercise finished, before it is a fault. */
  private static final int MAX_CRASHES = 6;

  /** A failure that the worker reports itself is unlikely to be chance. */
  private static final int MAX_FAILURES = 2;

  private final Assignment assignment;
  private final SandboxMode sandbox;
  private final Deadline deadline;
  private final Repair.Effort effort;
  private @Nullable WorkerProcess worker;
  private boolean closed;

  /** A client for a batch. */
  public ForkedWorkerClient(Assignment assignment, SandboxMode sandbox, Deadline deadline) {
    this(assignment, sandbox, deadline, Repair.Effort.BRIEF);
  }

  /**
   * Starts the worker without waiting for it. At the deadline, grading ends with the results so
   * far.
   */
  public ForkedWorkerClient(
      Assignment assignment, SandboxMode sandbox, Deadline deadline, Repair.Effort effort) {
    this.effort = effort;
    this.sandbox = sandbox;
    this.assignment = assignment;
    this.deadline = deadline;
    this.worker = start();
  }

  private WorkerProcess start() {
    boolean confined = sandbox.confines();
    try {
      return new WorkerProcess(assignment, confined);
    } catch (GraderFault fault) {
      if (confined && Bubblewrap.obstacle().isPresent()) {
        return new WorkerProcess(assignment, sandbox.confines());
      }
      throw fault;
    }
  }

  @Override
  public List<ExerciseResult> grade(SubmissionCode code) {
    return grade(WorkerRequest.Action.GRADE, code);
  }

  @Override
  public List<ExerciseResult> gradeWithSteps(SubmissionCode code) {
    return grade(WorkerRequest.Action.GRADE_WITH_STEPS, code);
  }

  private List<ExerciseResult> grade(WorkerRequest.Action action, SubmissionCode code) {
    List<String> ids = assignment.ids();
    List<ExerciseResult> results = new ArrayList<>();
    for (WorkerReply reply : ask(action, code, ids, List.of(effort.name()))) {
      results.add(((WorkerReply.Graded) reply).result());
    }
    return results;
  }

  @Override
  public Trace trace(SubmissionCode code, String exercise, List<String> input) {
    return ((WorkerReply.Traced)
            ask(WorkerRequest.Action.TRACE, code, List.of(exercise), input).get(0))
        .trace();
  }

  @Override
  public List<CallCount> countCalls(SubmissionCode code, String exercise, Formula claim) {
    List<WorkerReply> replies =
        ask(WorkerRequest.Action.COUNT_CALLS, code, List.of(exercise), List.of(claim.text()));
    return ((WorkerReply.Counted) replies.get(0)).counts();
  }

  @Override
  public Optional<String> dryRun(String exercise) {
    WorkerReply reply = askAbout(exercise, WorkerRequest.Action.DRY_RUN);
    return Optional.ofNullable(((WorkerReply.Tried) reply).failure());
  }

  @Override
  public ExerciseReview review(String exercise) {
    return ((WorkerReply.Reviewed) askAbout(exercise, WorkerRequest.Action.REVIEW)).review();
  }

  @Override
  public String record(String exercise) {
    return ((WorkerReply.Recorded) askAbout(exercise, WorkerRequest.Action.RECORD)).text();
  }

  private WorkerReply askAbout(String exercise, WorkerRequest.Action action) {
    SubmissionCode none = new SubmissionCode(new TreeMap<>(), new TreeMap<>());
    return ask(action, none, List.of(exercise), List.of()).get(0);
  }

  /** One reply for each exercise. A new worker takes up where the last one stopped. */
  private List<WorkerReply> ask(
      WorkerRequest.Action action, SubmissionCode code, List<String> ids, List<String> arguments) {
    TimeBudget budget = new TimeBudget(assignment.limits(), ids, deadline);
    PendingRequest request = new PendingRequest(action, code, ids, arguments, budget);
    int crashes = 0;
    while (!request.isAnswered()) {
      if (deadline.hasPassed()) {
        if (!action.grades()) {
          throw new GraderFault("The deadline has passed.");
        }
        request.endAtDeadline();
        break;
      }
      WorkerProcess process = worker();
      int done = request.answers().size();
      String failure;
      try {
        process.send(request.rest(), budget);
        failure = collect(process, request);
        if (failure == null) {
          break;
        }
        crashes += MAX_CRASHES / MAX_FAILURES - 1;
      } catch (IOException e) {
        WorkerProcess.ExitCause end = process.awaitExit();
        failure = end instanceof WorkerProcess.Crashed crash ? crash.description() : null;
        if (end instanceof WorkerProcess.Overran over) {
          request.add(over);
        } else if (failure != null
            && process.isConfined()
            && !process.hasReplied()
            && Bubblewrap.obstacle().isPresent()) {
          // The sandbox is only tried out once a worker has failed to start in it.
          failure = null;
        }
      }
      discard();
      crashes = request.answers().size() > done ? 0 : crashes;
      if (failure != null && ++crashes >= MAX_CRASHES) {
        throw new GraderFault(failure);
      }
    }
    return request.answers();
  }

  /** Null once all the replies are in, or else the failure that the worker reports. */
  private static @Nullable String collect(WorkerProcess process, PendingRequest request)
      throws IOException {
    while (!request.isAnswered()) {
      WorkerReply reply = process.receive();
      if (reply instanceof WorkerReply.Failed failed) {
        return failed.message();
      } else if (reply instanceof WorkerReply.Refused refused) {
        process.markIdle();
        throw new UsageException(refused.message());
      }
      request.add(reply);
    }
    process.markIdle();
    return null;
  }

  private synchronized WorkerProcess worker() {
    if (closed) {
      throw new GraderFault("Grading was interrupted.");
    }
    if (worker == null) {
      worker = start();
    }
    return worker;
  }

  private synchronized void discard() {
    if (worker != null) {
      worker.kill();
      worker = null;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    discard();
  }
}
