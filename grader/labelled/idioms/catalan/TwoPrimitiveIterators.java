// expect: accepted
// The calls draw from one lazy iterator over the list and the returns from another, adding into a LongAdder.
import java.util.PrimitiveIterator;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class TwoPrimitiveIterators implements Catalan {
  @Override
  public long nextCatalan(ConsList<Long> cs) {
    LongAdder sum = new LongAdder();
    meet(numbers(cs), numbers(cs), sum);
    return sum.sum();
  }

  private static PrimitiveIterator.OfLong numbers(ConsList<Long> cs) {
    return Stream.iterate(cs, cell -> !cell.isEmpty(), ConsList::tail)
        .mapToLong(ConsList::head)
        .iterator();
  }

  private static void meet(
      PrimitiveIterator.OfLong there, PrimitiveIterator.OfLong back, LongAdder sum) {
    if (there.hasNext()) {
      long c = there.nextLong();
      meet(there, back, sum);
      sum.add(c * back.nextLong());
    }
  }
}
