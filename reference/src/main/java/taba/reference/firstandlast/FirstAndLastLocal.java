package taba.reference.firstandlast;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The first and last element, lambda-dropped and fissioned: a local helper finds the last element,
 * and its caller makes the pair.
 */
@Solution(section = "App. D", style = Style.TAFA, calls = "n - 1")
public final class FirstAndLastLocal implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    class Local {
      T last(T v, ConsList<T> rest) {
        return rest.isEmpty() ? v : last(rest.head(), rest.tail());
      }
    }
    return vs.isEmpty()
        ? Optional.empty()
        : Optional.of(Pair.of(vs.head(), new Local().last(vs.head(), vs.tail())));
  }
}
