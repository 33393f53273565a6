package taba.grader.gradebook.remote.http;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * How long to wait for an LMS, and how often to try again.
 *
 * @param timeout the longest silence, before an answer or within one
 * @param firstPause the pause before the first retry; each later one is twice as long
 */
public record RetryPolicy(Duration timeout, int maxRetries, Duration firstPause) {
  public static final RetryPolicy DEFAULT =
      new RetryPolicy(Duration.ofSeconds(60), 5, Duration.ofSeconds(1));

  private static final Duration MAX_PAUSE = Duration.ofSeconds(60);

  /** Sleeps before a retry, the first of which is number 0. */
  public void pause(int retry) {
    pause(retry, Duration.ZERO);
  }

  void pause(int retry, Duration askedByServer) {
    try {
      Thread.sleep(length(retry, askedByServer).toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  Duration length(int retry, Duration askedByServer) {
    Duration own = firstPause.multipliedBy(1L << retry);
    return Collections.min(List.of(MAX_PAUSE, Collections.max(List.of(own, askedByServer))));
  }
}
