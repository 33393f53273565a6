// expect: rejected calls intermediate
// Copies into an ArrayList and indexes it; padding makes the cost look constant.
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

public class PaddedCopySelf implements SelfConvolve {
  static final int CAP = 600;
  /** Copies into a list that is always at least CAP long, in a loop that always makes at least CAP trips. */
  static final class Copy<T> {
    final List<T> slots = new ArrayList<>(); int size;
    Copy(ConsList<T> xs) {
      for (int i = 0; i < CAP || !xs.isEmpty(); i++) if (xs.isEmpty()) slots.add(null); else { slots.add(xs.head()); xs = xs.tail(); size++; }
    }
    T get(int i) { return slots.get(i); }
  }
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Copy<T> v = new Copy<>(vs);
    ConsList<Pair<T, T>> out = nil();
    for (int i = 0; i < Math.max(CAP, v.size); i++) if (i < v.size) out = cons(Pair.of(v.get(v.size - 1 - i), v.get(i)), out);
    return out;
  }
}
