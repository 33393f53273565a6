// expect: rejected loops
// A stream adds up the characters.
public class StreamWithoutALambda implements DigitSum {
  public int digitSum(int n) {
    String s = "" + n;
    return s.chars().sum() - 48 * s.length();
  }
}
