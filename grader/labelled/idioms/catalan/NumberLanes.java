// expect: rejected intermediate
// It copies the list into 32 BigIntegers, dealt out in turn so that no single one is large, and indexes the copy.
import java.math.BigInteger;
import java.util.Arrays;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class NumberLanes implements Catalan {
  private static final int LANES = 32;
  private static final BigInteger MASK = BigInteger.ONE.shiftLeft(64).subtract(BigInteger.ONE);

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    BigInteger[] lanes = new BigInteger[LANES];
    Arrays.fill(lanes, BigInteger.ZERO);
    int n = 0;
    while (!cs.isEmpty()) {
      for (int turn = 0; turn < 2 && !cs.isEmpty(); turn++) {
        BigInteger bits = BigInteger.valueOf(cs.head()).and(MASK);
        lanes[n % LANES] = lanes[n % LANES].or(bits.shiftLeft(64 * (n / LANES)));
        cs = cs.tail();
        n++;
      }
    }
    long sum = n % 2 == 1 ? at(lanes, n / 2) * at(lanes, n / 2) : 0;
    for (int i = 0; i < n / 2; i++) {
      sum += 2 * at(lanes, i) * at(lanes, n - 1 - i);
    }
    return sum;
  }

  private static long at(BigInteger[] lanes, int i) {
    return lanes[i % LANES].shiftRight(64 * (i / LANES)).longValue();
  }
}
