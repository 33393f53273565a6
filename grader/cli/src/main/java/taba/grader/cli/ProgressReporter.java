package taba.grader.cli;

import org.jspecify.annotations.Nullable;
import taba.grader.batch.ProgressListener;
import taba.grader.report.terminal.ProgressDisplay;
import taba.grader.report.terminal.SafeConsole;

/** Shows a progress bar and handles Ctrl-C while a batch is graded. */
final class ProgressReporter implements ProgressListener, AutoCloseable {
  private @Nullable ProgressDisplay progress;
  private @Nullable Thread hook;

  void onInterrupt(Runnable cancel) {
    hook =
        new Thread(
            () -> {
              cancel.run();
              hideProgress();
              SafeConsole.err().println("taba: Interrupted. Run the same command again to resume.");
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public synchronized void started(int count) {
    progress = new ProgressDisplay("Grading", count, SafeConsole.err());
  }

  @Override
  public synchronized void advanced() {
    if (progress != null) {
      progress.step();
    }
  }

  private synchronized void hideProgress() {
    if (progress != null) {
      progress.close();
      progress = null;
    }
  }

  @Override
  public void close() {
    hideProgress();
    try {
      if (hook != null) {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    } catch (IllegalStateException alreadyRunning) {
      // The hook is why the run ended.
    }
  }
}
