package taba.grader.engine;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import taba.derive.InvalidExerciseException;
import taba.grader.engine.evaluate.SubmissionEvaluator;
import taba.grader.engine.evaluate.WorkMonitor;
import taba.grader.engine.evaluate.WorkerContext;
import taba.grader.engine.probe.Probe;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.grader.protocol.MessageChannel;
import taba.grader.protocol.WorkerReply;
import taba.grader.protocol.WorkerReply.Compiled;
import taba.grader.protocol.WorkerRequest;
import taba.spi.Formula;

/** Answers one request from the controller, and tells it which task is running. */
final class RequestHandler implements Runnable, WorkMonitor {
  private static final int MAX_OWN_SECONDS = 120;
  private static final int MAX_STACK_TRACE_LINES = 8;

  private final WorkerContext context;
  private final WorkerRequest request;
  private final MessageChannel channel;

  RequestHandler(WorkerContext context, WorkerRequest request, MessageChannel channel) {
    this.context = context;
    this.request = request;
    this.channel = channel;
  }

  @Override
  public void run() {
    try {
      answer(context.compile(request.code(), this));
    } catch (UsageException | InvalidExerciseException e) {
      send(new WorkerReply.Refused(String.valueOf(e.getMessage())), true);
    } catch (GraderFault e) {
      send(new WorkerReply.Failed(String.valueOf(e.getMessage())), true);
    } catch (RuntimeException | Error e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      send(
          new WorkerReply.Failed(
              String.join("\n", trace.toString().lines().limit(MAX_STACK_TRACE_LINES).toList())),
          true);
    }
  }

  private void answer(SubmissionEvaluator evaluator) {
    if (request.action().recordsSteps()) {
      evaluator.recordSteps();
    }
    if (request.action().grades()) {
      evaluator.searchForRepairs(
          Repair.Effort.valueOf(request.arguments().get(0)), request.progress().anyWrong());
    }
    int left = request.exercises().size();
    for (String id : request.exercises()) {
      WorkerReply reply =
          switch (request.action()) {
            case GRADE, GRADE_WITH_STEPS -> new WorkerReply.Graded(evaluator.evaluate(id));
            case TRACE -> new WorkerReply.Traced(evaluator.tracer(id).trace(request.arguments()));
            case COUNT_CALLS ->
                new WorkerReply.Counted(
                    evaluator.tracer(id).countCalls(new Formula(request.arguments().get(0))));
            case DRY_RUN -> new WorkerReply.Tried(context.dryRun(id, this).orElse(null));
            case REVIEW -> new WorkerReply.Reviewed(context.review(id, this));
            case RECORD -> new WorkerReply.Recorded(context.record(id, this).text());
          };
      send(reply, --left == 0);
      if (Probe.stackMayHaveOverflowed()) {
        WorkerMain.end();
      }
    }
  }

  @Override
  public @Nullable Overrun start(String name, String exercise, int seconds) {
    Boolean memory = request.progress().overruns().get(name);
    if (memory != null) {
      return memory ? Overrun.MEMORY : Overrun.TIME;
    }
    if (request.progress().outOfTime().contains(exercise)) {
      return Overrun.SUBMISSION_TIME;
    }
    send(new WorkerReply.Started(name, exercise, seconds), false);
    return null;
  }

  @Override
  public void startOwn() {
    send(
        new WorkerReply.Started(WorkerReply.OWN_WORK, WorkerReply.NO_EXERCISE, MAX_OWN_SECONDS),
        false);
  }

  @Override
  public @Nullable Compiled compiledEarlier() {
    return request.progress().compiled();
  }

  @Override
  public void compiled(Compiled result) {
    send(result, false);
  }

  @Override
  public @Nullable ExerciseResult evaluatedEarlier(String task) {
    return request.progress().evaluated().get(task);
  }

  @Override
  public void evaluated(String task, ExerciseResult result) {
    // A trace needs the state that evaluating leaves behind, so there the class has to run again.
    if (request.action().grades()) {
      send(new WorkerReply.Evaluated(task, result), false);
    }
  }

  private void send(WorkerReply reply, boolean last) {
    try {
      if (last) {
        channel.sendLast(reply);
      } else {
        channel.send(reply);
      }
    } catch (IOException e) {
      WorkerMain.end();
    }
  }
}
