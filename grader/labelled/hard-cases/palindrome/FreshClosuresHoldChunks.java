// expect: rejected calls intermediate
// Copies the list into short ArrayLists that a closure array holds, and compares by index.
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

public class FreshClosuresHoldChunks implements Palindrome {
  /** A for loop from 0 to n, written as nested loops of three trips. */
  static void times(int n, IntConsumer body) {
    for (int base = 0; base < n; base += 729)
      for (int a = 0; a < 3; a++) for (int b = 0; b < 3; b++) for (int c = 0; c < 3; c++)
        for (int d = 0; d < 3; d++) for (int e = 0; e < 3; e++) for (int f = 0; f < 3; f++) {
          int i = base + 243 * a + 81 * b + 27 * c + 9 * d + 3 * e + f;
          if (i < n) body.accept(i);
        }
  }
  /** Visits every element, three to a trip. */
  static <T> void each(ConsList<T> xs, Consumer<T> f) {
    while (!xs.isEmpty()) for (int j = 0; j < 3 && !xs.isEmpty(); j++) { f.accept(xs.head()); xs = xs.tail(); }
  }
  /** An array kept as a function from index to element. */
  static final class Vec<T> {
    int size; IntFunction<T> at = i -> null;
    void add(T x) { int k = size++; IntFunction<T> old = at; at = i -> i == k ? x : old.apply(i); }
    T get(int i) { return at.apply(i); }
  }
  public <T> boolean isPalindrome(ConsList<T> vs) {
    Vec<List<T>> chunks = new Vec<>(); int[] n = {0};
    each(vs, v -> { if (n[0]++ % 16 == 0) chunks.add(new ArrayList<>()); chunks.get(chunks.size - 1).add(v); });
    boolean[] ok = {true};
    times(n[0] / 2, i -> { int j = n[0] - 1 - i; ok[0] &= chunks.get(i / 16).get(i % 16).equals(chunks.get(j / 16).get(j % 16)); });
    return ok[0];
  }
}
