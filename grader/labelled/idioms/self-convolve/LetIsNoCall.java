// expect: rejected calls traversals
// It measures the list and fetches each partner from the front, in quadratically many trips that all go round through a let helper and the closure handed to it.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class LetIsNoCall implements SelfConvolve {
  private interface Body<S> {
    S run(Body<S> self, S state);
  }

  private static <S> S let(S state, Body<S> body) {
    return body.run(body, state);
  }

  private record Place<T>(ConsList<T> cell, int count) {}

  private static <T> Place<T> move(ConsList<T> from, int limit) {
    return let(
        new Place<>(from, 0),
        (self, p) ->
            p.count() == limit || p.cell().isEmpty()
                ? p
                : let(new Place<>(p.cell().tail(), p.count() + 1), self));
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    ConsList<Pair<T, T>> result = nil();
    ConsList<T> rest = vs;
    for (int i = move(vs, -1).count() - 1; i >= 0; i--, rest = rest.tail()) {
      result = cons(Pair.of(move(vs, i).cell().head(), rest.head()), result);
    }
    return result;
  }
}
