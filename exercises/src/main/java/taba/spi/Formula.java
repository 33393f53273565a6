package taba.spi;

import java.util.List;

/**
 * A number of calls as a function of an input's {@linkplain Input#sizes sizes}, written as students
 * read it: {@code n}, {@code 2n}, {@code m + n}, {@code max(m, ⌈n/2⌉)}.
 *
 * <p>{@code m} is the first size and {@code n} the last. A formula has whole numbers, {@code + - *
 * /}, {@code ²}, parentheses, {@code min}, {@code max}, {@code ⌈…⌉} and {@code ⌊…⌋}; adjacent
 * factors multiply.
 */
public record Formula(String text) {
  /** Throws IllegalArgumentException, naming the position, if the text is no formula. */
  public Formula {
    FormulaReader.evaluate(text, 1, 1);
  }

  /** The value for this input, rounded down, and never below 0. */
  public long at(Input input) {
    return at(input.sizes());
  }

  /** The same for these {@linkplain Exercise#sizes sizes}. */
  public long at(List<Integer> sizes) {
    int m = sizes.isEmpty() ? 0 : sizes.get(0);
    int n = sizes.isEmpty() ? 0 : sizes.get(sizes.size() - 1);
    return Math.max(0, (long) Math.floor(FormulaReader.evaluate(text, m, n)));
  }

  @Override
  public String toString() {
    return text;
  }
}
