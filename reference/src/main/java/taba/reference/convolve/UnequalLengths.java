package taba.reference.convolve;

/** Abandons the convolution, as dropping a continuation does. */
final class UnequalLengths extends Exception {
  private static final long serialVersionUID = 1L;

  UnequalLengths() {
    super(null, null, false, false);
  }
}
