package taba.grader.engine.sandbox;

/** Says that a student's class will not be loaded, and why, in words meant for the student. */
public final class RefusedClassError extends ClassFormatError {
  private static final long serialVersionUID = 1L;

  public RefusedClassError(String reason) {
    super(reason);
  }
}
