package taba.definitions;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random numbers for the exercises that multiply. */
final class Coefficients {
  private Coefficients() {}

  /** With zeros, negative numbers, and one whose square overflows an int. */
  static Arbitrary<List<Integer>> lists(int length) {
    return Arbitraries.of(0, 1, 2, 3, 5, 7, 11, -1, -4, 100_003).list().ofMaxSize(length);
  }
}
