import net.jqwik.api.constraints.IntRange;
import taba.spi.*;

/** Add up the decimal digits, without a loop. */
@Forbid({Rule.LOOPS})
public interface DigitSum {
  int digitSum(@IntRange(min = 0) int n);

  @Solution
  class LastDigit implements DigitSum {
    public int digitSum(int n) {
      return n == 0 ? 0 : n % 10 + digitSum(n / 10);
    }
  }
}
