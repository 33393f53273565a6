package taba.grader.engine;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.evaluate.SubmissionEvaluator;
import taba.grader.engine.evaluate.WorkMonitor;
import taba.grader.engine.evaluate.WorkerContext;
import taba.grader.engine.probe.Probe;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.grader.protocol.Out;
import taba.grader.protocol.Replies;
import taba.grader.protocol.WorkerReply;
import taba.grader.protocol.WorkerRequest;
import taba.spi.Formula;

/** Answers one request. */
final class RequestHandler implements Runnable, WorkMonitor {
  private static final int OWN_SECONDS = 120;
  private static final int STACK_TRACE_LINES = 8;

  private final WorkerContext examiner;
  private final WorkerRequest request;
  private final Out out;

  RequestHandler(WorkerContext examiner, WorkerRequest request, Out out) {
    this.examiner = examiner;
    this.request = request;
    this.out = out;
  }

  @Override
  public void run() {
    try {
      answer(examiner.admit(request.code(), this));
    } catch (UsageException e) {
      send(new WorkerReply.Refused(String.valueOf(e.getMessage())), true);
    } catch (GraderFault e) {
      send(new WorkerReply.Failed(String.valueOf(e.getMessage())), true);
    } catch (RuntimeException | Error e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      send(
          new WorkerReply.Failed(
              String.join("\n", trace.toString().lines().limit(STACK_TRACE_LINES).toList())),
          true);
    }
  }

  private void answer(SubmissionEvaluator sitting) {
    int left = request.exercises().size();
    for (String id : request.exercises()) {
      WorkerReply reply =
          switch (request.kind()) {
            case JUDGE -> new WorkerReply.Found(sitting.finding(id));
            case TRACE ->
                new WorkerReply.Traced(sitting.demonstration(id).trace(request.arguments()));
            case TALLY ->
                new WorkerReply.Tallied(
                    sitting.demonstration(id).tally(new Formula(request.arguments().get(0))));
          };
      // A finding goes out with the next start, which is sent before anything can go wrong.
      send(reply, --left == 0 || Probe.stackMayHaveOverflowed());
      if (Probe.stackMayHaveOverflowed()) {
        WorkerMain.end();
      }
    }
  }

  @Override
  public @Nullable Overrun start(String name, int seconds) {
    Boolean memory = request.overruns().get(name);
    if (memory != null) {
      return memory ? Overrun.MEMORY : Overrun.TIME;
    }
    send(new WorkerReply.Started(name, seconds), true);
    return null;
  }

  @Override
  public void startOwn() {
    send(new WorkerReply.Started(WorkerReply.OWN_WORK, OWN_SECONDS), true);
  }

  private void send(WorkerReply reply, boolean now) {
    try {
      Replies.write(out, reply);
      if (now) {
        out.flush();
      }
    } catch (IOException e) {
      WorkerMain.end();
    }
  }
}
