package taba.grader.results;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import taba.grader.model.ClassResults.Mark;
import taba.grader.model.ClassResults.Standing;

/** A class has few distinct marks. Sharing them keeps ten thousand standings in a few megabytes. */
final class Marks {
  private final Map<Mark, Mark> known = new ConcurrentHashMap<>();

  Standing shared(Standing standing) {
    return new Standing(
        standing.submission(),
        standing.student(),
        standing.score(),
        standing.maxScore(),
        standing.notes(),
        standing.exercises().stream().map(mark -> known.computeIfAbsent(mark, m -> m)).toList());
  }
}
