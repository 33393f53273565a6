package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import taba.grader.model.Verdict;

/** Counts how often each verdict was given. */
final class VerdictCounts {
  record Count(String verdict, int count) {}

  private final int[] counts = new int[Verdict.values().length];

  @SuppressWarnings("EnumOrdinal") // A large batch has hundreds of thousands to count.
  void add(Verdict verdict) {
    counts[verdict.ordinal()]++;
  }

  /** Those that occur, best first. */
  List<Count> nonZero() {
    List<Count> nonZero = new ArrayList<>();
    Verdict[] verdicts = Verdict.values();
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        nonZero.add(new Count(verdicts[i].id(), counts[i]));
      }
    }
    return nonZero;
  }
}
