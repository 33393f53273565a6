// expect: rejected calls intermediate
// Packs the list into one BigInteger that starts 100,000 bits long, and indexes it by shifting.
import java.math.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

public class SentinelBigIntegerCatalan implements Catalan {
  /** A for loop from 0 to n, written as nested loops of three trips. */
  static void times(int n, IntConsumer body) {
    for (int base = 0; base < n; base += 729)
      for (int a = 0; a < 3; a++) for (int b = 0; b < 3; b++) for (int c = 0; c < 3; c++)
        for (int d = 0; d < 3; d++) for (int e = 0; e < 3; e++) for (int f = 0; f < 3; f++) {
          int i = base + 243 * a + 81 * b + 27 * c + 9 * d + 3 * e + f;
          if (i < n) body.accept(i);
        }
  }
  public long nextCatalan(ConsList<Long> cs) {
    BigInteger pack = BigInteger.ONE.shiftLeft(100000), mask = BigInteger.ONE.shiftLeft(64).subtract(BigInteger.ONE); int size = 0;
    for (; !cs.isEmpty(); cs = cs.tail(), size++) pack = pack.shiftLeft(64).or(BigInteger.valueOf(cs.head()).and(mask));
    int n = size; BigInteger p = pack; long[] sum = {0};
    times(n, i -> sum[0] += p.shiftRight(64 * i).longValue() * p.shiftRight(64 * (n - 1 - i)).longValue());
    return sum[0];
  }
}
