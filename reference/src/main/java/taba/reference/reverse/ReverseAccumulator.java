package taba.reference.reverse;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Reverse;
import taba.spi.NonSolution;
import taba.spi.Rule;

/** The usual reverse, which the exercise rules out: the result grows on the way there. */
@NonSolution(section = "closing", breaks = Rule.ACCUMULATOR)
public final class ReverseAccumulator implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return walk(vs, nil());
  }

  private static <T> ConsList<T> walk(ConsList<T> vs, ConsList<T> sv) {
    return vs.isEmpty() ? sv : walk(vs.tail(), cons(vs.head(), sv));
  }
}
