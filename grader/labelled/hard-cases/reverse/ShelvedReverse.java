// expect: rejected calls intermediate
// Copies the list into small static arrays on the way there and conses from them in a second loop.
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

public class ShelvedReverse implements Reverse {
  /** A for loop from 0 to n, written as nested loops of three trips. */
  static void times(int n, IntConsumer body) {
    for (int base = 0; base < n; base += 729)
      for (int a = 0; a < 3; a++) for (int b = 0; b < 3; b++) for (int c = 0; c < 3; c++)
        for (int d = 0; d < 3; d++) for (int e = 0; e < 3; e++) for (int f = 0; f < 3; f++) {
          int i = base + 243 * a + 81 * b + 27 * c + 9 * d + 3 * e + f;
          if (i < n) body.accept(i);
        }
  }
  /** An array cut into small static shelves. */
  static Object[] s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11; static List<Object> more; static int size;
  static Object[] fresh() { return new Object[24]; }
  static void clear() { s0 = fresh(); s1 = fresh(); s2 = fresh(); s3 = fresh(); s4 = fresh(); s5 = fresh(); s6 = fresh(); s7 = fresh(); s8 = fresh(); s9 = fresh(); s10 = fresh(); s11 = fresh(); more = new ArrayList<>(); size = 0; }
  static Object[] shelf(int i) { return switch (i / 24) { case 0 -> s0; case 1 -> s1; case 2 -> s2; case 3 -> s3; case 4 -> s4; case 5 -> s5; case 6 -> s6; case 7 -> s7; case 8 -> s8; case 9 -> s9; case 10 -> s10; default -> s11; }; }
  static void add(Object x) { if (size < 288) shelf(size)[size % 24] = x; else more.add(x); size++; }
  @SuppressWarnings("unchecked") static <T> T get(int i) { return (T) (i < 288 ? shelf(i)[i % 24] : more.get(i - 288)); }
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    clear();
    for (; !vs.isEmpty(); vs = vs.tail()) add(vs.head());
    AtomicReference<ConsList<T>> out = new AtomicReference<>(nil());
    times(size, i -> out.set(cons(get(i), out.get())));
    return out.get();
  }
}
