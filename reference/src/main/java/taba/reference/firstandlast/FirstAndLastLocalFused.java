package taba.reference.firstandlast;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link FirstAndLastLocal} after lightweight fusion: the helper is called in tail position and
 * makes the pair itself.
 */
@Solution(section = "App. D", style = Style.TAFA, calls = "n - 1")
public final class FirstAndLastLocalFused implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    class Local {
      Optional<Pair<T, T>> visit(T v, ConsList<T> rest) {
        return rest.isEmpty()
            ? Optional.of(Pair.of(vs.head(), v))
            : visit(rest.head(), rest.tail());
      }
    }
    return vs.isEmpty() ? Optional.empty() : new Local().visit(vs.head(), vs.tail());
  }
}
