package taba.grader.gradebook.remote.http;

/** Thrown when a request to the LMS fails. The message names the cause and never has the token. */
public final class LmsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What a failure means for the requests that follow. */
  public enum FailureKind {
    /** This request was refused, or its answer cannot be used. Others may succeed. */
    REFUSED,
    /** The token is not accepted, so no request can succeed. */
    UNAUTHORIZED,
    /** No proper answer came. The LMS may or may not have carried out the request. */
    UNAVAILABLE
  }

  private final FailureKind kind;

  public LmsException(FailureKind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public static LmsException refused(String message) {
    return new LmsException(FailureKind.REFUSED, message);
  }

  public FailureKind kind() {
    return kind;
  }

  /** The message, which is never null. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
