// expect: accepted
// Each continuation is a Predicate reached through a default method that checks its argument first.
import java.util.Objects;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class ContinuationWithHelper implements IsSelfConvolution {
  interface Check<T> {
    boolean test(ConsList<Pair<T, T>> rest);

    default boolean resume(ConsList<Pair<T, T>> rest) {
      return test(Objects.requireNonNull(rest));
    }
  }

  record Expect<T>(T value, Check<T> next) implements Check<T> {
    @Override
    public boolean test(ConsList<Pair<T, T>> rest) {
      return value().equals(rest.head().second()) && next().resume(rest.tail());
    }
  }

  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    return ps.<Check<T>>foldLeft(ConsList::isEmpty, (k, p) -> new Expect<>(p.first(), k))
        .resume(ps);
  }
}
