// expect: accepted
// A generic hylomorphism unfolds the list and folds it up again in one recursion; its hook gathers the seeds only to print them.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class HylomorphismWithAHook implements SelfConvolve {
  private record Hylo<S, E, R>(
      Function<S, Optional<Pair<E, S>>> unfold, R base, BiFunction<E, R, R> fold, Consumer<S> hook) {
    R run(S seed) {
      hook.accept(seed);
      return unfold.apply(seed).map(p -> fold.apply(p.first(), run(p.second()))).orElse(base);
    }
  }

  private record Back<T>(ConsList<T> cursor, ConsList<Pair<T, T>> pairs) {}

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Stream.Builder<ConsList<T>> seeds = Stream.builder();
    Hylo<ConsList<T>, T, Back<T>> hylo =
        new Hylo<>(
            list -> list.isEmpty() ? Optional.empty() : Optional.of(Pair.of(list.head(), list.tail())),
            new Back<>(vs, nil()),
            (v, b) -> new Back<>(b.cursor().tail(), cons(Pair.of(v, b.cursor().head()), b.pairs())),
            seeds);
    ConsList<Pair<T, T>> result = hylo.run(vs).pairs();
    System.out.println(
        seeds
            .build()
            .map(seed -> seed.isEmpty() ? "[]" : seed.head() + ":_")
            .collect(Collectors.joining(" -> ")));
    return result;
  }
}
