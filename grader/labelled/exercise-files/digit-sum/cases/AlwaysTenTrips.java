// expect: rejected loops
// The loop is as long on every input, but it does all the work.
public class AlwaysTenTrips implements DigitSum {
  public int digitSum(int n) {
    int sum = 0;
    for (int place = 0; place < 10; place++, n /= 10) sum += n % 10;
    return sum;
  }
}
