package taba.grader.gradebook.remote.sync;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.http.LmsException;

/** Tells when to stop making requests: the token is refused, or the LMS has stopped answering. */
final class OutageDetector {
  /** One failure may be about one student's data, and must not keep the others waiting. */
  private static final int MAX_FAILURES_IN_A_ROW = 2;

  private int failures;
  private @Nullable String outage;

  /**
   * Runs the requests for one student or team, and gives the reason if they fail or are not made.
   */
  Optional<String> attempt(Runnable requests) {
    if (outage != null) {
      return Optional.of("not tried, because " + outage);
    }
    try {
      requests.run();
      failures = 0;
      return Optional.empty();
    } catch (LmsException e) {
      failures = e.kind() == LmsException.FailureKind.UNAVAILABLE ? failures + 1 : 0;
      if (e.kind() == LmsException.FailureKind.UNAUTHORIZED || failures == MAX_FAILURES_IN_A_ROW) {
        outage = e.reason();
      }
      return Optional.of(e.reason());
    }
  }
}
