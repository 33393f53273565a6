// expect: accepted
// A stream counts the degrees down, and for each a foldRight over vs walks ws on its way back.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class RangeOfFolds implements MultiplyPolynomials {
  /** On the way back at vs[i], the partner is ws[j]; while j is negative there is none yet. */
  private record State(int j, ConsList<Long> cursor, long sum) {
    State meet(long v) {
      if (j < 0 || cursor.isEmpty()) {
        return new State(j + 1, cursor, sum);
      }
      return new State(j + 1, cursor.tail(), sum + v * cursor.head());
    }
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    int m = (int) cells(vs).count();
    int n = (int) cells(ws).count();
    if (m == 0 || n == 0) {
      return nil();
    }
    return IntStream.iterate(m + n - 2, k -> k >= 0, k -> k - 1)
        .map(k -> k - (m - 1))
        .mapToObj(j -> new State(j, cells(ws).skip(Math.max(j, 0)).findFirst().orElseThrow(), 0))
        .map(start -> vs.foldRight(start, (v, state) -> state.meet(v)).sum())
        .reduce(
            ConsList.<Long>nil(),
            (higher, c) -> cons(c, higher),
            (a, b) -> {
              throw new IllegalStateException("the stream is sequential");
            });
  }

  private static Stream<ConsList<Long>> cells(ConsList<Long> list) {
    return Stream.iterate(list, cell -> !cell.isEmpty(), ConsList::tail);
  }
}
