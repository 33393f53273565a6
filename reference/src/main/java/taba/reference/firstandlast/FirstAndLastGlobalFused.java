package taba.reference.firstandlast;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link FirstAndLastLocalFused} lambda-lifted: the first element travels along as a parameter. */
@Solution(section = "App. D", style = Style.TAFA, calls = "n - 1")
public final class FirstAndLastGlobalFused implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    return vs.isEmpty() ? Optional.empty() : visit(vs.head(), vs.head(), vs.tail());
  }

  private static <T> Optional<Pair<T, T>> visit(T first, T v, ConsList<T> rest) {
    return rest.isEmpty() ? Optional.of(Pair.of(first, v)) : visit(first, rest.head(), rest.tail());
  }
}
