package taba.reference.index;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * The first non-solution of the opening exercise: check the index against the length, reverse the
 * list, and index the reverse from the left.
 */
@NonSolution(
    section = "opening",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class IndexLengthReverseNth implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    if (index >= ListFunctions.length(vs)) {
      return Optional.empty();
    }
    ConsList<T> sv = vs.foldLeft(nil(), (rest, v) -> cons(v, rest));
    return Optional.of(ListFunctions.nth(sv, index));
  }
}
