package taba.reference.stutter;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link StutterOnFirst} with the roles exchanged: each call takes two cells of the second list,
 * and its return must meet both in one cell of the first.
 */
@Solution(section = "closing", style = Style.DIRECT, calls = "⌊n/2⌋")
public final class StutterOnSecond implements IsReverseStutter {
  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    return visit(ws, vs).filter(ConsList::isEmpty).isPresent();
  }

  private static <T> Optional<ConsList<T>> visit(ConsList<T> ws, ConsList<T> vs) {
    if (ws.isEmpty()) {
      return Optional.of(vs);
    }
    ConsList<T> twin = ws.tail();
    if (twin.isEmpty()) {
      return Optional.empty();
    }
    return visit(twin.tail(), vs)
        .filter(
            rest ->
                !rest.isEmpty() && rest.head().equals(ws.head()) && rest.head().equals(twin.head()))
        .map(ConsList::tail);
  }
}
