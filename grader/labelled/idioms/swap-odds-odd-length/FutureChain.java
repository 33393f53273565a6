// expect: accepted
// Each call hangs its continuation on a CompletableFuture that is already complete, so it runs at the return.
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapOddsOddLength;

public class FutureChain implements SwapOddsOddLength {
  @Override
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    return walk(vs, vs, false).join().map(Pair::second);
  }

  static <T> CompletableFuture<Optional<Pair<ConsList<T>, ConsList<T>>>> walk(
      ConsList<T> vs, ConsList<T> all, boolean odd) {
    if (vs.isEmpty())
      return CompletableFuture.completedFuture(
          odd ? Optional.of(Pair.of(all, ConsList.nil())) : Optional.empty());
    return walk(vs.tail(), all, !odd)
        .thenApply(
            back ->
                back.map(
                    p ->
                        Pair.of(
                            p.first().tail(),
                            ConsList.cons((odd ? p.first() : vs).head(), p.second()))));
  }
}
