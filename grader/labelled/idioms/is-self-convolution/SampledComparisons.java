// expect: accepted
// One foldRight whose returns walk the list again; a random reservoir of the comparisons is kept only to be printed.
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class SampledComparisons implements IsSelfConvolution {
  private static final class Reservoir {
    private final Random random = new Random();
    private final String[] kept = new String[50];
    private int offered;

    void offer(Supplier<String> line) {
      int slot = offered < kept.length ? offered : random.nextInt(offered + 1);
      offered++;
      if (slot < kept.length) {
        kept[slot] = line.get();
      }
    }

    void dump() {
      Arrays.stream(kept).filter(Objects::nonNull).sorted().forEach(System.out::println);
    }
  }

  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    Reservoir sample = new Reservoir();
    Optional<ConsList<Pair<T, T>>> end =
        ps.foldRight(
            Optional.of(ps),
            (p, cursor) ->
                cursor.flatMap(
                    cell -> {
                      sample.offer(() -> p + " meets " + cell.head());
                      return p.first().equals(cell.head().second())
                          ? Optional.of(cell.tail())
                          : Optional.empty();
                    }));
    sample.dump();
    return end.isPresent();
  }
}
