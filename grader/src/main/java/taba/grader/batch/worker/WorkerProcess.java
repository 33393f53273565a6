package taba.grader.batch.worker;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import taba.grader.model.Assignment;
import taba.grader.model.GraderFault;
import taba.grader.protocol.In;
import taba.grader.protocol.Out;
import taba.grader.protocol.Replies;
import taba.grader.protocol.Requests;
import taba.grader.protocol.WorkerReply;
import taba.grader.protocol.WorkerRequest;

/** One worker JVM and the pipes to it. */
final class WorkerProcess {
  private static final int SECONDS_TO_DIE = 10;
  private static final int STDERR_BYTES = 2_000;

  /** How a worker ended. */
  sealed interface End {}

  /** The named work used up its time or the heap. */
  record Overran(String work, boolean memory) implements End {}

  /** Anything else: killed from outside, or a fault of the JVM's or ours. */
  record Crashed(String description) implements End {}

  private final Path directory;
  private final Process process;
  private final Out out;
  private final In in;
  private final WorkerWatchdog watchdog;

  WorkerProcess(Assignment assignment) {
    try {
      this.directory = Files.createTempDirectory("taba-worker-");
      this.process = WorkerCommand.of(assignment.limits(), directory).start();
    } catch (IOException e) {
      throw new GraderFault("A worker JVM cannot be started: " + e.getMessage(), e);
    }
    this.out = new Out(process.getOutputStream());
    this.in = new In(process.getInputStream());
    this.watchdog = WorkerWatchdog.over(process);
    try {
      Requests.write(out, assignment);
    } catch (IOException e) {
      // It has died already, which the first request will find.
    }
  }

  void send(WorkerRequest request) throws IOException {
    watchdog.watch(new WorkerReply.Started(WorkerReply.OWN_WORK, WorkerWatchdog.SECONDS_TO_ANSWER));
    Requests.write(out, request);
  }

  /** The next reply that is more than a sign of progress. */
  WorkerReply receive() throws IOException {
    while (true) {
      WorkerReply reply = Replies.read(in);
      if (!(reply instanceof WorkerReply.Started started)) {
        return reply;
      }
      watchdog.watch(started);
    }
  }

  /** The request has been answered, so the worker may sit idle. */
  void rest() {
    watchdog.watch(null);
  }

  /** Once a pipe has failed: finds out why. */
  End end() {
    String work = watchdog.work();
    String said = "";
    try {
      if (process.waitFor(SECONDS_TO_DIE, TimeUnit.SECONDS)) {
        said =
            new String(process.getErrorStream().readNBytes(STDERR_BYTES), StandardCharsets.UTF_8);
      }
    } catch (IOException e) {
      // Killing a process closes its streams.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
    int status = process.isAlive() ? -1 : process.exitValue();
    boolean memory = status == WorkerCommand.OUT_OF_MEMORY;
    if (!work.equals(WorkerReply.OWN_WORK) && (memory || watchdog.expired(work))) {
      return new Overran(work, memory);
    }
    return new Crashed(("A worker ended with status " + status + ". " + said).strip());
  }

  void kill() {
    try {
      process.destroyForcibly().waitFor(SECONDS_TO_DIE, TimeUnit.SECONDS);
      Files.deleteIfExists(directory);
    } catch (IOException e) {
      // A JVM that crashed has left its log there, which is worth keeping.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
