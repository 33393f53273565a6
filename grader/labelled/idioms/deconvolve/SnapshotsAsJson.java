// expect: accepted
// One there and back whose states remember their predecessors only so that the history can be printed as JSON.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class SnapshotsAsJson implements Deconvolve {
  private record State<A, B>(
      ConsList<Pair<A, B>> cursor, ConsList<A> xs, ConsList<B> ys, State<A, B> previous) {

    String json() {
      return String.format("{\"x\": %s, \"y\": %s}", xs.head(), ys.head());
    }
  }

  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    State<A, B> last =
        ps.foldRight(
            new State<A, B>(ps, nil(), nil(), null),
            (p, s) ->
                new State<>(
                    s.cursor().tail(),
                    cons(p.first(), s.xs()),
                    cons(s.cursor().head().second(), s.ys()),
                    s));
    System.out.println(
        Stream.iterate(last, s -> s.previous() != null, State::previous)
            .map(State::json)
            .collect(Collectors.joining(", ", "[", "]")));
    return Pair.of(last.xs(), last.ys());
  }
}
