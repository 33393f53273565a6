package taba.definitions;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * The numbers for the exercises that multiply. In every input the absolute values of the products
 * add up to less than 2⁶³, so no order of summation overflows a long.
 */
final class CoefficientInputs {
  /** Numbers that fit in an int. The first's square does not, nor the second's in a double. */
  static final List<Long> WITH_WIDE_SQUARES = List.of(100_003L, 100_000_001L);

  /** Numbers too wide for an int, then for a double. Multiply them only by small numbers. */
  static final List<Long> WIDE =
      List.of(5_000_000_001L, -5_000_000_001L, 10_000_000_000_000_001L, -10_000_000_000_000_001L);

  private CoefficientInputs() {}

  /** Numbers from 1 to 999 in no regular order, so that a copy of them cannot be compressed. */
  static List<Integer> irregular(int length, long seed) {
    return new Random(seed).ints(length, 1, 1000).boxed().toList();
  }

  /** Random lists with zeros, negative numbers and large ones. */
  static Arbitrary<List<Integer>> lists(int length) {
    return Arbitraries.of(0, 1, 2, 3, 5, 7, 11, -1, -4, 100_003, -100_000_001)
        .list()
        .ofMaxSize(length);
  }
}
