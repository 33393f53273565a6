// expect: rejected intermediate
// The schoolbook algorithm, with its table of partial sums in an AtomicLongArray that is named like statistics.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.concurrent.atomic.AtomicLongArray;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class CountersAsTable implements MultiplyPolynomials {
  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    int size = vs.foldLeft(-1, (n, v) -> n + 1) + ws.foldLeft(0, (n, w) -> n + 1);
    AtomicLongArray statistics = new AtomicLongArray(size);
    vs.foldLeft(
        0,
        (i, v) -> {
          ws.foldLeft(
              i,
              (k, w) -> {
                statistics.addAndGet(k, v * w);
                return k + 1;
              });
          return i + 1;
        });
    ConsList<Long> product = nil();
    while (size > 0) {
      product = cons(statistics.getAndSet(--size, 0), product);
    }
    return product;
  }
}
