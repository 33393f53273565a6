package taba.grader.engine;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import taba.grader.engine.evaluate.WorkerContext;
import taba.grader.engine.trials.InstrumentedApi;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.model.Assignment;
import taba.grader.protocol.MessageChannel;
import taba.grader.protocol.WorkerRequest;
import taba.grader.support.JarUrls;
import taba.grader.support.JavaRelease;

/**
 * A worker's entry point. The pipes to the controller are its real standard streams, which student
 * code cannot name: System.out leads elsewhere.
 */
public final class WorkerMain {
  /** Room on the stack for each level of the depth limit, with the JDK's frames in between. */
  private static final long STACK_BYTES_PER_LEVEL = 3_200;

  private WorkerMain() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (JarUrls.hidesResources(WorkerMain.class)) {
      JarUrls.runMain(WorkerMain.class, args);
    } else {
      serve();
    }
  }

  private static void serve() throws IOException, InterruptedException {
    MessageChannel channel =
        new MessageChannel(
            new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    System.setIn(InputStream.nullInputStream());
    CompletableFuture<Assignment> received = new CompletableFuture<>();
    BlockingQueue<WorkerRequest> requests = new LinkedBlockingQueue<>();
    Thread listener = new Thread(() -> listen(channel, received, requests), "listener");
    listener.setDaemon(true);
    listener.start();
    InstrumentedApi api = InstrumentedApi.install();
    Assignment assignment = received.join();
    JavaRelease.use(assignment.javaRelease());
    WorkerContext context = new WorkerContext(api, assignment);
    OutputCapture.capture();
    long stack = assignment.limits().depth() * STACK_BYTES_PER_LEVEL;
    while (true) {
      // A thread for each submission, so that no ThreadLocal of a student's outlasts it.
      Thread thread =
          new Thread(null, new RequestHandler(context, requests.take(), channel), "main", stack);
      thread.start();
      thread.join();
    }
  }

  /** Keeps reading while student code runs, so as to notice at once when the controller is gone. */
  private static void listen(
      MessageChannel channel,
      CompletableFuture<Assignment> assignment,
      BlockingQueue<WorkerRequest> requests) {
    try {
      assignment.complete(channel.receive(Assignment.class));
      while (true) {
        requests.add(channel.receive(WorkerRequest.class));
      }
    } catch (IOException e) {
      end();
    }
  }

  /** Halts at once, whatever student code is doing. */
  static void end() {
    Runtime.getRuntime().halt(0);
  }
}
