// expect: accepted
// The calls go to the middle and the returns walk the second half; statistics of the products are only printed.
import java.util.LongSummaryStatistics;
import java.util.TreeMap;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class HalfwayWithStatistics implements Catalan {
  private ConsList<Long> secondHalf;
  private LongSummaryStatistics products;
  private final TreeMap<Integer, Integer> digits = new TreeMap<>();

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    products = new LongSummaryStatistics();
    digits.clear();
    long sum = walk(cs, cs);
    System.out.println(products);
    digits.forEach((width, count) -> System.out.printf("%2d digits %s%n", width, "#".repeat(count)));
    return sum;
  }

  private long walk(ConsList<Long> slow, ConsList<Long> fast) {
    if (fast.isEmpty()) {
      secondHalf = slow;
      return 0;
    }
    if (fast.tail().isEmpty()) {
      secondHalf = slow.tail();
      return noted(slow.head() * slow.head());
    }
    long inner = walk(slow.tail(), fast.tail().tail());
    long product = noted(slow.head() * secondHalf.head());
    secondHalf = secondHalf.tail();
    return inner + 2 * product;
  }

  private long noted(long product) {
    products.accept(product);
    digits.merge(Long.toString(product).length(), 1, Integer::sum);
    return product;
  }
}
