package course;

import taba.api.ConsList;
import taba.spi.Solution;
import taba.spi.Style;

@Solution(section = "Week 6", style = Style.DIRECT, calls = "n")
public final class ThereAndBack implements MirrorMatches {
  private record Back<T>(ConsList<T> ws, int matches) {}

  @Override
  public <T> int mirrorMatches(ConsList<T> vs) {
    return visit(vs, vs).matches();
  }

  private static <T> Back<T> visit(ConsList<T> vs, ConsList<T> all) {
    if (vs.isEmpty()) {
      return new Back<>(all, 0);
    }
    Back<T> back = visit(vs.tail(), all);
    int match = vs.head().equals(back.ws().head()) ? 1 : 0;
    return new Back<>(back.ws().tail(), back.matches() + match);
  }
}
