package taba.grader.cli;

import org.jspecify.annotations.Nullable;
import taba.grader.run.Watcher;
import taba.grader.terminal.Console;
import taba.grader.terminal.Progress;

/** Looks after the person who waits for a class: shows the progress, and answers Ctrl-C. */
final class Attendant implements Watcher, AutoCloseable {
  private @Nullable Progress progress;
  private @Nullable Thread hook;

  void onInterrupt(Runnable cancel) {
    hook =
        new Thread(
            () -> {
              cancel.run();
              hideProgress();
              Console.err().println("taba: Interrupted. The same command resumes from here.");
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public synchronized void started(int count) {
    progress = new Progress(count, Console.err());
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
