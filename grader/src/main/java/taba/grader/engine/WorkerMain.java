package taba.grader.engine;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import taba.grader.engine.evaluate.WorkerContext;
import taba.grader.engine.trials.InstrumentedApi;
import taba.grader.engine.trials.OutputCapture;
import taba.grader.model.Assignment;
import taba.grader.protocol.In;
import taba.grader.protocol.Out;
import taba.grader.protocol.Requests;
import taba.grader.protocol.WorkerRequest;

/**
 * A worker's entry point. The pipes to the controller are its real standard streams, which student
 * code cannot name: System.out leads elsewhere.
 */
public final class WorkerMain {
  /** Room on the stack for each level of the depth limit, with the JDK's frames in between. */
  private static final long STACK_BYTES_A_LEVEL = 3_200;

  private WorkerMain() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    In in = new In(new FileInputStream(FileDescriptor.in));
    Out out = new Out(new FileOutputStream(FileDescriptor.out));
    System.setIn(InputStream.nullInputStream());
    InstrumentedApi api = InstrumentedApi.install();
    Assignment assignment;
    try {
      assignment = Requests.readAssignment(in);
    } catch (IOException e) {
      end();
      return;
    }
    BlockingQueue<WorkerRequest> requests = new LinkedBlockingQueue<>();
    Thread listener = new Thread(() -> listen(in, requests), "listener");
    listener.setDaemon(true);
    listener.start();
    WorkerContext examiner = new WorkerContext(api, assignment);
    OutputCapture.capture();
    long stack = assignment.limits().depth() * STACK_BYTES_A_LEVEL;
    while (true) {
      // A thread for each submission, so that no ThreadLocal of a student's outlasts it.
      Thread thread =
          new Thread(null, new RequestHandler(examiner, requests.take(), out), "main", stack);
      thread.start();
      thread.join();
    }
  }

  /** Reads on while student code runs, so as to notice at once when the controller is gone. */
  private static void listen(In in, BlockingQueue<WorkerRequest> requests) {
    try {
      while (true) {
        requests.add(Requests.read(in));
      }
    } catch (IOException e) {
      end();
    }
  }

  /** Removes the working directory, which is empty, since the controller may not live to. */
  static void end() {
    var unused = new File("").getAbsoluteFile().delete();
    Runtime.getRuntime().halt(0);
  }
}
