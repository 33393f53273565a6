// expect: accepted
// The loop is a small fixed overhead, and a recursion does the work.
public class FillsATableFirst implements DigitSum {
  private final int[] worth = new int[10];

  public int digitSum(int n) {
    for (int digit = 0; digit < 10; digit++) worth[digit] = digit;
    return sum(n);
  }

  private int sum(int n) {
    return n == 0 ? 0 : worth[n % 10] + sum(n / 10);
  }
}
