// expect: accepted
// The one return-time cursor is immutable: next makes a new anonymous Cursor from the current one.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapEvensOddLength;

public class ImmutableInnerCursor implements SwapEvensOddLength {
  abstract static class Cursor<T> {
    final ConsList<T> cell;

    Cursor(ConsList<T> cell) {
      this.cell = cell;
    }

    Cursor<T> next() {
      return new Cursor<>(cell.tail()) {};
    }
  }

  @Override
  public <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs) {
    return walk(vs, new Cursor<>(vs) {}, true).map(Pair::second);
  }

  static <T> Optional<Pair<Cursor<T>, ConsList<T>>> walk(
      ConsList<T> vs, Cursor<T> start, boolean even) {
    if (vs.isEmpty()) return even ? Optional.empty() : Optional.of(Pair.of(start, ConsList.nil()));
    return walk(vs.tail(), start, !even)
        .map(
            back ->
                Pair.of(
                    back.first().next(),
                    ConsList.cons((even ? back.first().cell : vs).head(), back.second())));
  }
}
