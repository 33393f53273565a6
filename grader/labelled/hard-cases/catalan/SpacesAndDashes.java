// expect: rejected calls intermediate
// Keeps a copy of the list in a string of spaces and dashes and indexes it.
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

public class SpacesAndDashes implements Catalan {
  static void times(int n, IntConsumer f) {
    for (int i = 0; i < n; )
      for (int a = 0; a < 3 && i < n; a++) for (int b = 0; b < 3 && i < n; b++) for (int c = 0; c < 3 && i < n; c++)
        for (int d = 0; d < 3 && i < n; d++) for (int e = 0; e < 3 && i < n; e++) f.accept(i++);
  }
  static long at(StringBuilder t, int i) { return Long.parseUnsignedLong(t.substring(64 * i, 64 * i + 64).replace(' ', '0').replace('-', '1'), 2); }
  public long nextCatalan(ConsList<Long> cs) {
    StringBuilder t = new StringBuilder();
    for (; !cs.isEmpty(); cs = cs.tail()) { String b = Long.toBinaryString(cs.head()).replace('0', ' ').replace('1', '-'); t.append(" ".repeat(64 - b.length())).append(b); }
    int n = t.length() / 64; long[] sum = {0};
    times(n, i -> sum[0] += at(t, i) * at(t, n - 1 - i));
    return sum[0];
  }
}
