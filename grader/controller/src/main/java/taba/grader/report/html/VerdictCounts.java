package taba.grader.report.html;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.Verdict;

/** Counts how often each verdict was given. */
final class VerdictCounts {
  record Count(String verdict, int count) {}

  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);

  void add(Verdict verdict) {
    counts.merge(verdict, 1, Integer::sum);
  }

  int of(Verdict verdict) {
    return counts.getOrDefault(verdict, 0);
  }

  /** Those that occur, best first. */
  List<Count> nonZero() {
    return counts.keySet().stream().map(verdict -> new Count(verdict.id(), of(verdict))).toList();
  }
}
