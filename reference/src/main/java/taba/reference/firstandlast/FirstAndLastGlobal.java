package taba.reference.firstandlast;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link FirstAndLastLocal} lambda-lifted. The helper has no free variables, so it only moves. */
@Solution(section = "App. D", style = Style.TAFA, calls = "n - 1")
public final class FirstAndLastGlobal implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    return vs.isEmpty()
        ? Optional.empty()
        : Optional.of(Pair.of(vs.head(), last(vs.head(), vs.tail())));
  }

  private static <T> T last(T v, ConsList<T> rest) {
    return rest.isEmpty() ? v : last(rest.head(), rest.tail());
  }
}
