package taba.reference.arereverses;

/** Thrown when the lists are not reverses of each other, to skip the remaining returns. */
final class MismatchingListsException extends Exception {
  private static final long serialVersionUID = 1L;

  MismatchingListsException() {
    super(null, null, false, false);
  }
}
