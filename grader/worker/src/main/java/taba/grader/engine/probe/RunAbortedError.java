package taba.grader.engine.probe;

/**
 * The error that ends a run at a limit or a forbidden call. No handler of the student's can catch
 * it.
 */
public final class RunAbortedError extends Error {
  private static final long serialVersionUID = 1L;

  /** Why a run was ended. */
  public enum Reason {
    STEPS,
    DEPTH,
    MEMORY,
    /** The strings, arrays and copies that one call made add up to more than it may make. */
    ALLOCATION,
    FORBIDDEN,
    /** The run finished, but had more events than a recording holds. */
    EVENTS
  }

  private final Reason reason;
  private final String what;
  private final int site;

  RunAbortedError(Reason reason, String what, int site) {
    super(null, null, false, false);
    this.reason = reason;
    this.what = what;
    this.site = site;
  }

  public Reason reason() {
    return reason;
  }

  /** The forbidden thing that was reached. */
  public String what() {
    return what;
  }

  public int site() {
    return site;
  }
}
