package taba.grader.report.html;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.Mistake;
import taba.grader.model.Verdict;
import taba.grader.support.Numbers;

/** A batch's verdicts and mistakes on one exercise: a row of the overview. */
final class ExerciseTotals {
  record MistakeCount(String mistake, String count) {}

  private static final int MAX_MISTAKES = 3;

  final String id;
  private final VerdictCounts verdicts = new VerdictCounts();
  private final Map<Mistake, Integer> mistakes = new EnumMap<>(Mistake.class);

  ExerciseTotals(String id) {
    this.id = id;
  }

  void add(ExerciseScore score) {
    verdicts.add(score.verdict());

    // An unreadable upload says nothing about this exercise, and would be listed under every one.
    if (score.mistake() != null && score.mistake() != Mistake.UNREADABLE) {
      mistakes.merge(score.mistake(), 1, Integer::sum);
    }
  }

  List<VerdictCounts.Count> verdictCounts() {
    return verdicts.nonZero();
  }

  String acceptedCount() {
    return Numbers.grouped(verdicts.of(Verdict.ACCEPTED));
  }

  List<MistakeCount> commonestMistakes() {
    return mistakes.entrySet().stream()
        .sorted(Map.Entry.<Mistake, Integer>comparingByValue().reversed())
        .limit(MAX_MISTAKES)
        .map(
            entry ->
                new MistakeCount(entry.getKey().description(), Numbers.grouped(entry.getValue())))
        .toList();
  }
}
