package taba.grader.report.html;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.Mistake;
import taba.grader.model.Verdict;

/** How a class did on one exercise. */
final class ExerciseTotals {
  private static final int COMMONEST = 3;

  private final String id;
  private final VerdictCounts verdicts = new VerdictCounts();
  private final Map<Mistake, Integer> mistakes = new EnumMap<>(Mistake.class);
  private int accepted;

  ExerciseTotals(String id) {
    this.id = id;
  }

  void add(ExerciseScore mark) {
    verdicts.add(mark.verdict());
    accepted += mark.verdict() == Verdict.ACCEPTED ? 1 : 0;
    // An unreadable upload says nothing about this exercise, and would be listed under every one.
    if (mark.mistake() != null && mark.mistake() != Mistake.UNREADABLE) {
      mistakes.merge(mark.mistake(), 1, Integer::sum);
    }
  }

  View view() {
    List<View> commonest =
        mistakes.entrySet().stream()
            .sorted(Map.Entry.<Mistake, Integer>comparingByValue().reversed())
            .limit(COMMONEST)
            .map(
                entry ->
                    new View()
                        .with("mistake", entry.getKey().description())
                        .with("count", HtmlEscaper.count(entry.getValue())))
            .toList();
    return new View()
        .with("id", id)
        .with("accepted", HtmlEscaper.count(accepted))
        .with("tally", verdicts.views())
        .with("mistakes", commonest);
  }
}
