// expect: accepted
// The calls build one memoised lazy value each, and forcing the outermost is the way back; the numbers of thunks made and forced are only printed.
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Catalan;

public class LaterAndMapped implements Catalan {
  private static final class Later<T> {
    static final List<String> EVENTS = new ArrayList<>();
    private Supplier<T> thunk;
    private T value;

    Later(Supplier<T> thunk) {
      EVENTS.add("made");
      this.thunk = thunk;
    }

    T force() {
      if (thunk != null) {
        EVENTS.add("forced");
        value = thunk.get();
        thunk = null;
      }
      return value;
    }

    <U> Later<U> map(Function<T, U> f) {
      return new Later<>(() -> f.apply(force()));
    }
  }

  private static Later<Pair<ConsList<Long>, Long>> visit(ConsList<Long> rest, ConsList<Long> all) {
    if (rest.isEmpty()) {
      return new Later<>(() -> Pair.of(all, 0L));
    }
    return visit(rest.tail(), all)
        .map(p -> Pair.of(p.first().tail(), p.second() + rest.head() * p.first().head()));
  }

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    Later.EVENTS.clear();
    long sum = visit(cs, cs).force().second();
    System.out.println(
        Collections.frequency(Later.EVENTS, "made")
            + " made, "
            + Collections.frequency(Later.EVENTS, "forced")
            + " forced");
    return sum;
  }
}
