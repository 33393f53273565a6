// expect: accepted
// A plain there and back with a cursor in a field; the histogram of the products and the greatest depth are only printed.
import java.util.Map;
import java.util.TreeMap;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class HistogramOfMagnitudes implements Catalan {
  private final TreeMap<Integer, Integer> histogram = new TreeMap<>();
  private ConsList<Long> cursor;
  private int depth;
  private int deepest;

  private long observed(long product) {
    histogram.merge(64 - Long.numberOfLeadingZeros(Math.abs(product)), 1, Integer::sum);
    return product;
  }

  private long visit(ConsList<Long> rest) {
    deepest = Math.max(deepest, ++depth);
    try {
      if (rest.isEmpty()) {
        return 0;
      }
      long later = visit(rest.tail());
      long mirror = cursor.head();
      cursor = cursor.tail();
      return later + observed(rest.head() * mirror);
    } finally {
      depth--;
    }
  }

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    histogram.clear();
    deepest = 0;
    cursor = cs;
    long sum = visit(cs);
    for (Map.Entry<Integer, Integer> bin : histogram.entrySet()) {
      System.err.printf("%2d bits %s%n", bin.getKey(), "#".repeat(bin.getValue()));
    }
    System.err.println("deepest call: " + deepest);
    return sum;
  }
}
