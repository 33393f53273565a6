package taba.reference.stutter;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;
import taba.spi.Solution;
import taba.spi.Style;

/** The test for reverses, recursing on the first list: each return must meet its element twice. */
@Solution(section = "closing", style = Style.DIRECT, calls = "m")
public final class StutterOnFirst implements IsReverseStutter {
  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    return visit(vs, ws).filter(ConsList::isEmpty).isPresent();
  }

  private static <T> Optional<ConsList<T>> visit(ConsList<T> vs, ConsList<T> ws) {
    if (vs.isEmpty()) {
      return Optional.of(ws);
    }
    return visit(vs.tail(), ws)
        .flatMap(rest -> past(vs.head(), rest))
        .flatMap(rest -> past(vs.head(), rest));
  }

  private static <T> Optional<ConsList<T>> past(T v, ConsList<T> ws) {
    return !ws.isEmpty() && v.equals(ws.head()) ? Optional.of(ws.tail()) : Optional.empty();
  }
}
