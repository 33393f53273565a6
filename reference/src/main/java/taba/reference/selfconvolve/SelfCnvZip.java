package taba.reference.selfconvolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * The non-solution of the opening exercise: build the reverse, then walk the list a second time to
 * zip the two.
 */
@NonSolution(
    section = "opening",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class SelfCnvZip implements SelfConvolve {
  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return zip(vs, reverse(vs, nil()));
  }

  private static <T> ConsList<T> reverse(ConsList<T> vs, ConsList<T> sv) {
    return vs.isEmpty() ? sv : reverse(vs.tail(), cons(vs.head(), sv));
  }

  private static <T> ConsList<Pair<T, T>> zip(ConsList<T> vs, ConsList<T> ws) {
    return vs.isEmpty() ? nil() : cons(Pair.of(vs.head(), ws.head()), zip(vs.tail(), ws.tail()));
  }
}
