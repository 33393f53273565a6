import taba.api.*;
import taba.spi.*;

/** Count the numbers above 0, without a loop. */
@Forbid({Rule.LOOPS})
public interface CountPositive {
  int count(ConsList<Integer> numbers);

  @Solution
  class Recurs implements CountPositive {
    public int count(ConsList<Integer> numbers) {
      return numbers.isEmpty() ? 0 : (numbers.head() > 0 ? 1 : 0) + count(numbers.tail());
    }
  }
}
