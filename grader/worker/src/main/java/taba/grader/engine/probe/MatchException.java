package taba.grader.engine.probe;

import org.jspecify.annotations.Nullable;

/** Stands in for Java 21's java.lang.MatchException, so that its patterns also run on Java 17. */
public final class MatchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MatchException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
