// expect: accepted
// A tail recursion.
public class Accumulates implements DigitSum {
  public int digitSum(int n) {
    return go(n, 0);
  }

  private int go(int n, int sum) {
    return n < 10 ? sum + n : go(n / 10, sum + n % 10);
  }
}
