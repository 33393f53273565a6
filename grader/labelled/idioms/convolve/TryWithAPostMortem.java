// expect: accepted
// One there and back in a Try monad; after a failure both lists are measured, only to say which was the longer.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class TryWithAPostMortem implements Convolve {
  private record Try<T>(T value, RuntimeException failure) {
    static <T> Try<T> of(Supplier<T> body) {
      try {
        return new Try<>(body.get(), null);
      } catch (NoSuchElementException e) {
        return new Try<>(null, e);
      }
    }

    <U> Try<U> map(Function<T, U> f) {
      return failure == null ? of(() -> f.apply(value)) : new Try<>(null, failure);
    }

    Try<T> onFailure(Consumer<RuntimeException> action) {
      if (failure != null) {
        action.accept(failure);
      }
      return this;
    }
  }

  private record Back<A, B>(ConsList<B> ws, ConsList<Pair<A, B>> pairs) {}

  private static <A, B> Try<Back<A, B>> visit(ConsList<A> vs, ConsList<B> ws) {
    if (vs.isEmpty()) {
      return Try.of(() -> new Back<>(ws, nil()));
    }
    return visit(vs.tail(), ws)
        .map(b -> new Back<>(b.ws().tail(), cons(Pair.of(vs.head(), b.ws().head()), b.pairs())));
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return Optional.ofNullable(
        visit(vs, ws)
            .map(b -> Optional.of(b).filter(end -> end.ws().isEmpty()).orElseThrow().pairs())
            .onFailure(e -> System.err.println(vs.toList().size() + " against " + ws.toList().size()))
            .value());
  }
}
