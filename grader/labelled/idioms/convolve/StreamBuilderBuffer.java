// expect: rejected intermediate
// The calls feed the second list to a Stream.Builder, whose iterator the returns drain.
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class StreamBuilderBuffer implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return Optional.ofNullable(walk(vs, ws, Stream.builder(), new AtomicReference<>()));
  }

  static <A, B> ConsList<Pair<A, B>> walk(
      ConsList<A> vs, ConsList<B> ws, Stream.Builder<B> seen, AtomicReference<Iterator<B>> back) {
    if (vs.isEmpty() || ws.isEmpty()) {
      back.set(seen.build().iterator());
      return vs.isEmpty() && ws.isEmpty() ? ConsList.nil() : null;
    }
    ConsList<Pair<A, B>> rest = walk(vs.tail(), ws.tail(), seen.add(ws.head()), back);
    return rest == null ? null : ConsList.cons(Pair.of(vs.head(), back.get().next()), rest);
  }
}
