package taba.grader.engine.slice;

import org.jspecify.annotations.Nullable;

/** The program is malformed or too large to analyse, so it is graded as it was handed in. */
final class UnsliceableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnsliceableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
