package taba.reference.arereverses;

/** Abandons the way back, as dropping a continuation does. */
final class Mismatch extends Exception {
  private static final long serialVersionUID = 1L;

  Mismatch() {
    super(null, null, false, false);
  }
}
