package taba.grader.batch.worker;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import taba.grader.model.Assignment;
import taba.grader.model.GraderFault;
import taba.grader.protocol.MessageChannel;
import taba.grader.protocol.WorkerReply;
import taba.grader.protocol.WorkerRequest;

/** One worker JVM and the pipes to it. */
final class WorkerProcess {
  private static final int MAX_SECONDS_TO_EXIT = 10;
  private static final int MAX_STDERR_BYTES = 2_000;

  /** How a worker ended. */
  sealed interface ExitCause {}

  /** The task used up its time or the heap. */
  record Overran(WorkerReply.Started task, boolean memory) implements ExitCause {}

  /** The submission's budget or its deadline ran out, which the budget has on record. */
  record OverBudget() implements ExitCause {}

  /** Anything else: killed from outside, or a fault of the JVM's or ours. */
  record Crashed(String description) implements ExitCause {}

  private final Process process;
  private final MessageChannel channel;
  private final WorkerWatchdog watchdog;
  private final WorkerJvm jvm;
  private final boolean confined;
  private boolean replied;

  /** Starts the JVM and sends it the assignment, without waiting for it. */
  WorkerProcess(Assignment assignment, boolean confined) {
    int heapMegabytes = assignment.limits().memoryMegabytes();
    try {
      this.process =
          confined
              ? Bubblewrap.start(WorkerCommand.confined(heapMegabytes, assignment.exerciseJars()))
              : WorkerCommand.of(heapMegabytes).start();
      this.channel = new MessageChannel(process.getInputStream(), process.getOutputStream());
    } catch (IOException e) {
      throw new GraderFault("A worker JVM cannot be started: " + e.getMessage(), e);
    }
    this.confined = confined;
    this.jvm = new WorkerJvm(process, confined);
    this.watchdog = WorkerWatchdog.over(process, jvm);
    try {
      channel.sendLast(assignment);
    } catch (IOException e) {
      // The worker has died already, and the first request will notice.
    }
  }

  boolean isConfined() {
    return confined;
  }

  /** Whether it has sent anything. Until then it has run no student code. */
  boolean hasReplied() {
    return replied;
  }

  void send(WorkerRequest request, TimeBudget budget) throws IOException {
    watchdog.begin(budget);
    channel.sendLast(request);
  }

  /** The next reply other than Started, which only restarts the watchdog. */
  WorkerReply receive() throws IOException {
    while (true) {
      WorkerReply reply = channel.receive(WorkerReply.class);
      replied = true;
      if (!(reply instanceof WorkerReply.Started started)) {
        return reply;
      }
      watchdog.watch(started);
    }
  }

  /** The request has been answered, so the worker may sit idle. */
  void markIdle() {
    watchdog.end();
  }

  /** Finds out why the worker ended, once a pipe has failed. */
  ExitCause awaitExit() {
    WorkerReply.Started task = watchdog.task();
    String stderr = "";
    try {
      if (process.waitFor(MAX_SECONDS_TO_EXIT, TimeUnit.SECONDS)) {
        stderr =
            new String(
                process.getErrorStream().readNBytes(MAX_STDERR_BYTES), StandardCharsets.UTF_8);
      }
    } catch (IOException e) {
      // Killing a process closes its streams.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
    int status = process.isAlive() ? -1 : process.exitValue();
    boolean memory = status == WorkerCommand.OUT_OF_MEMORY;
    if (task != null
        && !task.name().equals(WorkerReply.OWN_WORK)
        && (memory || watchdog.expired(task.name()))) {
      return new Overran(task, memory);
    }
    if (watchdog.overBudget()) {
      return new OverBudget();
    }
    return new Crashed(("A worker ended with status " + status + ". " + stderr).strip());
  }

  void kill() {
    jvm.kill();
    try {
      process.destroyForcibly().waitFor(MAX_SECONDS_TO_EXIT, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
