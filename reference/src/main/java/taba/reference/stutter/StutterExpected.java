package taba.reference.stutter;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.IsReverseStutter;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link StutterContinuation} defunctionalized: build the list that the second should be, then
 * compare.
 */
@NonSolution(
    section = "closing",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class StutterExpected implements IsReverseStutter {
  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> expected = vs.foldLeft(nil(), (rest, v) -> cons(v, cons(v, rest)));
    return expected.equals(ws);
  }
}
