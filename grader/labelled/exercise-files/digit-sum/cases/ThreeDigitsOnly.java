// expect: wrong
// It stops after three digits.
public class ThreeDigitsOnly implements DigitSum {
  public int digitSum(int n) {
    return n % 10 + n / 10 % 10 + n / 100 % 10;
  }
}
