package taba.grader.model;

/** Thrown when the grader itself fails. No student loses a point by it; the exit code is 3. */
public final class GraderFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public GraderFault(String message) {
    super(message);
  }

  public GraderFault(String message, Throwable cause) {
    super(message, cause);
  }
}
