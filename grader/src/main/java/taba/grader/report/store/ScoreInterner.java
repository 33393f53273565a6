package taba.grader.report.store;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;

/** A class has few distinct marks. Sharing them keeps ten thousand standings in a few megabytes. */
final class ScoreInterner {
  private final Map<ExerciseScore, ExerciseScore> known = new ConcurrentHashMap<>();

  SubmissionScore shared(SubmissionScore standing) {
    return new SubmissionScore(
        standing.submission(),
        standing.student(),
        standing.score(),
        standing.maxScore(),
        standing.notes(),
        standing.exercises().stream().map(mark -> known.computeIfAbsent(mark, m -> m)).toList());
  }
}
