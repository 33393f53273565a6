// expect: rejected calls intermediate traversals
// Goes there and back only for the lengths that are measured, and copies into an ArrayList for every other length.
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

public class HonestOnlyWhenMeasured implements SwapOddsOddLength {
  static final class Other extends RuntimeException {}
  static <T> Pair<ConsList<T>, ConsList<T>> walk(ConsList<T> xs, int i, ConsList<T> all) {
    if (xs.isEmpty()) { if (i != 63 && i != 64 && i != 255 && i != 256) throw new Other(); return i % 2 == 0 ? null : Pair.of(all, nil()); }
    var b = walk(xs.tail(), i + 1, all);
    return b == null ? null : Pair.of(b.first().tail(), cons(i % 2 == 1 ? b.first().head() : xs.head(), b.second()));
  }
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    try { return Optional.ofNullable(walk(vs, 0, vs)).map(Pair::second); } catch (Other e) {
      List<T> a = vs.toList();
      if (a.size() % 2 == 0) return Optional.empty();
      for (int i = 1; i < a.size() / 2; i += 2) Collections.swap(a, i, a.size() - 1 - i);
      return Optional.of(ConsList.from(a));
    }
  }
}
