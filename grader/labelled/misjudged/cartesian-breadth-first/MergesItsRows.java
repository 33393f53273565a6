// expect: rejected
// It keeps one live cursor for every row in a tournament of suppliers, a structure that grows with vs, and merges the rows by diagonal.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class MergesItsRows implements CartesianBreadthFirst {
  private record Entry<A, B>(int diagonal, Pair<A, B> pair) {}

  private static <A, B> Supplier<Entry<A, B>> row(int i, A v, ConsList<B> ws) {
    return new Supplier<>() {
      private ConsList<B> rest = ws;
      private int diagonal = i;

      @Override
      public Entry<A, B> get() {
        if (rest.isEmpty()) {
          return null;
        }
        B w = rest.head();
        rest = rest.tail();
        return new Entry<>(diagonal++, Pair.of(v, w));
      }
    };
  }

  private static <A, B> Supplier<Entry<A, B>> merge(
      Supplier<Entry<A, B>> upper, Supplier<Entry<A, B>> lower) {
    return new Supplier<>() {
      private Entry<A, B> a = upper.get();
      private Entry<A, B> b = lower.get();

      @Override
      public Entry<A, B> get() {
        Entry<A, B> next;
        if (b == null || (a != null && a.diagonal() <= b.diagonal())) {
          next = a;
          a = upper.get();
        } else {
          next = b;
          b = lower.get();
        }
        return next;
      }
    };
  }

  private static <A, B> Supplier<Entry<A, B>> rows(ConsList<A> vs, int i, int count, ConsList<B> ws) {
    if (count == 1) {
      return row(i, vs.head(), ws);
    }
    int half = count / 2;
    ConsList<A> middle = vs;
    for (int skipped = 0; skipped < half; skipped++) {
      middle = middle.tail();
    }
    return merge(rows(vs, i, half, ws), rows(middle, i + half, count - half, ws));
  }

  private static <A, B> ConsList<Pair<A, B>> drain(Supplier<Entry<A, B>> entries) {
    Entry<A, B> entry = entries.get();
    return entry == null ? nil() : cons(entry.pair(), drain(entries));
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return vs.isEmpty() ? nil() : drain(rows(vs, 0, vs.foldLeft(0, (m, v) -> m + 1), ws));
  }
}
