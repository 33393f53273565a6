package taba.reference.reverse;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Reverse;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link ReverseDirect} in continuation-passing style. Here that is no solution, since the
 * continuation is an accumulator.
 */
@NonSolution(section = "closing", breaks = Rule.ACCUMULATOR)
public final class ReverseContinuation implements Reverse {
  private interface Continuation<T> {
    ConsList<T> apply(ConsList<T> ws, ConsList<T> sw);
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return visit(vs, vs, (ws, sw) -> sw);
  }

  private static <T> ConsList<T> visit(ConsList<T> rest, ConsList<T> vs, Continuation<T> k) {
    return rest.isEmpty()
        ? k.apply(vs, nil())
        : visit(rest.tail(), vs, (ws, sw) -> k.apply(ws.tail(), cons(ws.head(), sw)));
  }
}
