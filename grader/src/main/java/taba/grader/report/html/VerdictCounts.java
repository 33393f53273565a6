package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import taba.grader.model.Verdict;

/** How often each verdict was given. */
final class VerdictCounts {
  private final int[] counts = new int[Verdict.values().length];

  @SuppressWarnings("EnumOrdinal") // A large class has hundreds of thousands to count.
  void add(Verdict verdict) {
    counts[verdict.ordinal()]++;
  }

  /** Those that occur, best first. */
  List<View> views() {
    List<View> views = new ArrayList<>();
    Verdict[] verdicts = Verdict.values();
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        views.add(new View().with("verdict", verdicts[i].id()).with("count", counts[i]));
      }
    }
    return views;
  }
}
