package taba.definitions;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random numbers for the exercises that multiply. */
final class Coefficients {
  /** Its square overflows an int. */
  static final int LARGE = 100_003;

  private Coefficients() {}

  /** With zeros, negative numbers and large ones. */
  static Arbitrary<List<Integer>> lists(int length) {
    return Arbitraries.of(0, 1, 2, 3, 5, 7, 11, -1, -4, LARGE).list().ofMaxSize(length);
  }
}
