// expect: accepted
// An iterator hands out the coefficients from the highest down, each by one there and back; the lap times are only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class IteratorWithLapTimes implements MultiplyPolynomials {
  private static final class Coefficients implements Iterator<Long> {
    private final ConsList<Long> vs;
    private final ConsList<Long> ws;
    private int degree;
    private ConsList<Long> cursor;

    Coefficients(ConsList<Long> vs, ConsList<Long> ws) {
      this.vs = vs;
      this.ws = ws;
      degree = vs.isEmpty() || ws.isEmpty() ? -1 : degreeOf(vs) + degreeOf(ws);
    }

    private static int degreeOf(ConsList<Long> p) {
      return p.foldLeft(-1, (d, c) -> d + 1);
    }

    @Override
    public boolean hasNext() {
      return degree >= 0;
    }

    @Override
    public Long next() {
      cursor = ws;
      return sum(vs, degree--);
    }

    private long sum(ConsList<Long> rest, int j) {
      if (j < 0) {
        return 0;
      }
      long later = sum(rest.isEmpty() ? rest : rest.tail(), j - 1);
      if (cursor.isEmpty()) {
        return later;
      }
      long w = cursor.head();
      cursor = cursor.tail();
      return rest.isEmpty() ? later : later + rest.head() * w;
    }
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    List<Duration> laps = new ArrayList<>();
    Iterable<Long> coefficients = () -> new Coefficients(vs, ws);
    ConsList<Long> product = nil();
    Instant before = Instant.now();
    for (long c : coefficients) {
      product = cons(c, product);
      Instant now = Instant.now();
      laps.add(Duration.between(before, now));
      before = now;
    }
    Collections.sort(laps);
    if (!laps.isEmpty()) {
      System.out.println("median lap " + laps.get(laps.size() / 2) + ", worst " + Collections.max(laps));
    }
    return product;
  }
}
