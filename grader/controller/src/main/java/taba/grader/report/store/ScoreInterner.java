package taba.grader.report.store;

import com.fasterxml.jackson.databind.util.StdConverter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;

/** Interns per-exercise scores, which keeps a batch of ten thousand in a few megabytes. */
final class ScoreInterner extends StdConverter<SubmissionScore, SubmissionScore> {
  private final Map<ExerciseScore, ExerciseScore> known = new ConcurrentHashMap<>();

  @Override
  public SubmissionScore convert(SubmissionScore scores) {
    return new SubmissionScore(
        scores.submission(),
        scores.student(),
        scores.score(),
        scores.maxScore(),
        scores.notes(),
        scores.exercises().stream()
            .map(score -> known.computeIfAbsent(score, same -> same))
            .toList(),
        scores.policy());
  }
}
