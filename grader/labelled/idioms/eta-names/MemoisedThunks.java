// expect: accepted
// Each call makes one memoising thunk, and forcing the outermost is the way back.
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;
import taba.exercises.EtaNames;

public class MemoisedThunks implements EtaNames {
  static final class Lazy<V> implements Supplier<V> {
    private Supplier<V> code;
    private V value;

    Lazy(Supplier<V> code) {
      this.code = code;
    }

    @Override
    public V get() {
      if (code != null) {
        value = code.get();
        code = null;
      }
      return value;
    }

    <R> Lazy<R> map(Function<V, R> f) {
      return new Lazy<>(() -> f.apply(get()));
    }
  }

  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    return Optional.ofNullable(walk(term).get()).filter(r -> r.depth() > 0);
  }

  static Lazy<EtaRedex<NamedTerm>> walk(NamedTerm term) {
    if (!(term instanceof Lam lam)) return new Lazy<>(() -> new EtaRedex<>(term, 0));
    return walk(lam.body())
        .map(
            r ->
                r != null
                        && r.expression() instanceof App app
                        && app.argument().equals(new Var(lam.name()))
                    ? new EtaRedex<>(app.function(), r.depth() + 1)
                    : null);
  }
}
