// expect: accepted
// A lazy Stream.iterate iterator is the single cursor that the returns advance.
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class StreamIteratorCursor implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Iterator<B> cursor =
        Stream.iterate(ws, w -> !w.isEmpty(), ConsList::tail).map(ConsList::head).iterator();
    try {
      ConsList<Pair<A, B>> pairs = walk(vs, cursor);
      return cursor.hasNext() ? Optional.empty() : Optional.of(pairs);
    } catch (NoSuchElementException tooShort) {
      return Optional.empty();
    }
  }

  static <A, B> ConsList<Pair<A, B>> walk(ConsList<A> vs, Iterator<B> cursor) {
    if (vs.isEmpty()) return ConsList.nil();
    ConsList<Pair<A, B>> rest = walk(vs.tail(), cursor);
    return ConsList.cons(Pair.of(vs.head(), cursor.next()), rest);
  }
}
