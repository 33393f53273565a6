package taba.derive;

/** Says why no exercise can be derived from an interface, in words for its author. */
public final class InvalidExerciseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String member;

  InvalidExerciseException(String member, String message) {
    super(message);
    this.member = member;
  }

  /** The simple name of the method, nested type or interface that is at fault. */
  public String member() {
    return member;
  }
}
