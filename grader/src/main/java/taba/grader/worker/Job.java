package taba.grader.worker;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import taba.grader.examine.Examiner;
import taba.grader.examine.Sitting;
import taba.grader.examine.Watch;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.grader.probe.Probe;
import taba.grader.wire.Out;
import taba.grader.wire.Replies;
import taba.grader.wire.Reply;
import taba.grader.wire.Request;
import taba.spi.Formula;

/** Answers one request. */
final class Job implements Runnable, Watch {
  private static final int OWN_SECONDS = 120;
  private static final int STACK_TRACE_LINES = 8;

  private final Examiner examiner;
  private final Request request;
  private final Out out;

  Job(Examiner examiner, Request request, Out out) {
    this.examiner = examiner;
    this.request = request;
    this.out = out;
  }

  @Override
  public void run() {
    try {
      answer(examiner.admit(request.code(), this));
    } catch (UsageException e) {
      send(new Reply.Refused(String.valueOf(e.getMessage())), true);
    } catch (GraderFault e) {
      send(new Reply.Failed(String.valueOf(e.getMessage())), true);
    } catch (RuntimeException | Error e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      send(
          new Reply.Failed(
              String.join("\n", trace.toString().lines().limit(STACK_TRACE_LINES).toList())),
          true);
    }
  }

  private void answer(Sitting sitting) {
    int left = request.exercises().size();
    for (String id : request.exercises()) {
      Reply reply =
          switch (request.kind()) {
            case JUDGE -> new Reply.Found(sitting.finding(id));
            case TRACE -> new Reply.Traced(sitting.demonstration(id).trace(request.arguments()));
            case TALLY ->
                new Reply.Tallied(
                    sitting.demonstration(id).tally(new Formula(request.arguments().get(0))));
          };
      // A finding goes out with the next start, which is sent before anything can go wrong.
      send(reply, --left == 0 || Probe.stackMayHaveOverflowed());
      if (Probe.stackMayHaveOverflowed()) {
        Worker.end();
      }
    }
  }

  @Override
  public @Nullable Overrun start(String name, int seconds) {
    Boolean memory = request.overruns().get(name);
    if (memory != null) {
      return memory ? Overrun.MEMORY : Overrun.TIME;
    }
    send(new Reply.Started(name, seconds), true);
    return null;
  }

  @Override
  public void startOwn() {
    send(new Reply.Started(Reply.OWN_WORK, OWN_SECONDS), true);
  }

  private void send(Reply reply, boolean now) {
    try {
      Replies.write(out, reply);
      if (now) {
        out.flush();
      }
    } catch (IOException e) {
      Worker.end();
    }
  }
}
