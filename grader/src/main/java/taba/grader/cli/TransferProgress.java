package taba.grader.cli;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar for requests to an LMS. A log gets a line now and then instead. */
final class TransferProgress implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final Duration TERMINAL_PACE = Duration.ofMillis(250);
  private static final Duration LOG_PACE = Duration.ofSeconds(20);

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17 and 25.
  private final boolean terminal = System.console() != null;

  private final long started = System.nanoTime();
  private final ProgressBar bar;
  private final boolean empty;
  private boolean closed;
  private String logged = "";

  TransferProgress(String task, int total) {
    empty = total == 0;
    bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis((int) (terminal ? TERMINAL_PACE : LOG_PACE).toMillis())
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  void step() {
    bar.step();
  }

  private synchronized void draw(String line) {
    if (closed || empty || line.equals(logged)) {
      return;
    }
    if (terminal) {
      System.err.print("\r" + line);
    } else if (System.nanoTime() - started > LOG_PACE.toNanos() / 2) {
      System.err.println(line.strip());
      logged = line;
    }
  }

  @Override
  public void close() {
    bar.close();
    synchronized (this) {
      closed = true;
      if (terminal) {
        System.err.print("\r" + " ".repeat(WIDTH) + "\r");
      }
    }
  }
}
