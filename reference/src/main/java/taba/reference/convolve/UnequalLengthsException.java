package taba.reference.convolve;

/** Thrown when the two lists turn out to differ in length, to abandon the convolution. */
final class UnequalLengthsException extends Exception {
  private static final long serialVersionUID = 1L;

  UnequalLengthsException() {
    super(null, null, false, false);
  }
}
