// expect: rejected traversals
// Computes the length first, which the statement forbids, and drops on the returns of a recursion over a number.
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

public class LengthFirst implements IndexFromRight {
  static <T> ConsList<T> drop(ConsList<T> xs, int k) { return k == 0 ? xs : k == 1 ? xs.tail() : drop(xs, k - 2).tail().tail(); }
  static int length(ConsList<?> xs) { return xs.isEmpty() ? 0 : xs.tail().isEmpty() ? 1 : 2 + length(xs.tail().tail()); }
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) { int n = length(vs); return index < n ? Optional.of(drop(vs, n - 1 - index).head()) : Optional.empty(); }
}
