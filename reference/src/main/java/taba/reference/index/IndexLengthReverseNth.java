package taba.reference.index;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * The starting point: check the index against the length, reverse the list, and index the reverse
 * from the left.
 */
@NonSolution(
    section = "§6.1",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class IndexLengthReverseNth implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    if (index >= FromLeft.length(vs)) {
      return Optional.empty();
    }
    ConsList<T> sv = vs.foldLeft(nil(), (rest, v) -> cons(v, rest));
    return Optional.of(FromLeft.nth(sv, index));
  }
}
