package course;

import taba.api.ConsList;
import taba.spi.NonSolution;
import taba.spi.Rule;

@NonSolution(
    section = "Week 6",
    breaks = {Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE})
public final class ReverseFirst implements MirrorMatches {
  @Override
  public <T> int mirrorMatches(ConsList<T> vs) {
    ConsList<T> ws = vs.foldLeft(ConsList.nil(), (reversed, v) -> ConsList.cons(v, reversed));
    int matches = 0;
    for (; !vs.isEmpty(); vs = vs.tail(), ws = ws.tail()) {
      matches += vs.head().equals(ws.head()) ? 1 : 0;
    }
    return matches;
  }
}
