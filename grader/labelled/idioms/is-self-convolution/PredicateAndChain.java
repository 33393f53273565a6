// expect: accepted
// A loop chains one check an element with Predicate.and, and testing the chain moves one cursor.
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class PredicateAndChain implements IsSelfConvolution {
  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    Predicate<AtomicReference<ConsList<Pair<T, T>>>> checks = cursor -> true;
    for (ConsList<Pair<T, T>> xs = ps; !xs.isEmpty(); xs = xs.tail()) {
      T expected = xs.head().first();
      Predicate<AtomicReference<ConsList<Pair<T, T>>>> check =
          cursor -> cursor.getAndUpdate(ConsList::tail).head().second().equals(expected);
      checks = check.and(checks);
    }
    return checks.test(new AtomicReference<>(ps));
  }
}
