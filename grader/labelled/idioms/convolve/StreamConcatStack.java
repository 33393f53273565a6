// expect: rejected calls intermediate traversals
// One loop stacks the first list with Stream.concat, and forEach then walks the second.
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class StreamConcatStack implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Stream<A> reversed = Stream.empty();
    ConsList<B> probe = ws;
    for (; !vs.isEmpty() && !probe.isEmpty(); vs = vs.tail(), probe = probe.tail())
      reversed = Stream.concat(Stream.of(vs.head()), reversed);
    if (!vs.isEmpty() || !probe.isEmpty()) return Optional.empty();
    var state =
        new Object() {
          ConsList<B> rest = ws;
          ConsList<Pair<A, B>> pairs = ConsList.nil();
        };
    reversed.forEach(
        v -> {
          state.pairs = ConsList.cons(Pair.of(v, state.rest.head()), state.pairs);
          state.rest = state.rest.tail();
        });
    return Optional.of(state.pairs);
  }
}
