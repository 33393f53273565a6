// expect: rejected loops
// The loop never makes more than ten trips.
public class ShortLoop implements DigitSum {
  public int digitSum(int n) {
    int sum = 0;
    for (; n > 0; n /= 10) sum += n % 10;
    return sum;
  }
}
