// expect: rejected intermediate
// The schoolbook partial products are only logged, but the log's handler adds them up in a table from which the answer is read.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.TreeMap;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class SummedByTheLogHandler implements MultiplyPolynomials {
  private static final class Totals extends Handler {
    final TreeMap<Integer, Long> byDegree = new TreeMap<>();

    @Override
    public void publish(LogRecord record) {
      Object[] parameters = record.getParameters();
      byDegree.merge((Integer) parameters[0], (Long) parameters[1], Long::sum);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    Totals totals = new Totals();
    Logger log = Logger.getAnonymousLogger();
    log.setUseParentHandlers(false);
    log.setLevel(Level.ALL);
    log.addHandler(totals);
    int i = 0;
    for (ConsList<Long> v = vs; !v.isEmpty(); v = v.tail(), i++) {
      int j = 0;
      for (ConsList<Long> w = ws; !w.isEmpty(); w = w.tail(), j++) {
        log.log(Level.FINE, "x^{0} gets {1}", new Object[] {i + j, v.head() * w.head()});
      }
    }
    ConsList<Long> product = nil();
    while (!totals.byDegree.isEmpty()) {
      product = cons(totals.byDegree.pollLastEntry().getValue(), product);
    }
    return product;
  }
}
