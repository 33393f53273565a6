package taba.grader.report.terminal;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * A progress bar with the time spent and the time remaining. A log gets a line now and then
 * instead.
 */
public final class ProgressDisplay implements AutoCloseable {
  private static final int WIDTH = SafeConsole.WIDTH - 1;
  private static final Duration TERMINAL_PACE = Duration.ofMillis(250);
  private static final Duration LOG_PACE = Duration.ofSeconds(20);

  private final SafeConsole console;
  private final ProgressBar bar;
  private final long started = System.nanoTime();
  private final boolean empty;
  private boolean closed;
  private String logged = "";

  public ProgressDisplay(String task, int total, SafeConsole console) {
    this.console = console;
    this.empty = total == 0;
    Duration pace = console.isTerminal() ? TERMINAL_PACE : LOG_PACE;
    this.bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis((int) pace.toMillis())
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  /** One more is done. Any thread may call this. */
  public void step() {
    bar.step();
  }

  private synchronized void draw(String line) {
    if (closed || empty || line.equals(logged)) {
      return;
    }
    if (console.isTerminal()) {
      console.overwrite(line);
    } else if (System.nanoTime() - started > LOG_PACE.toNanos() / 2) {
      console.println(line.strip());
      logged = line;
    }
  }

  @Override
  public void close() {
    bar.close();
    synchronized (this) {
      closed = true;
      if (console.isTerminal()) {
        console.overwrite(" ".repeat(WIDTH));
        console.overwrite("");
      }
    }
  }
}
