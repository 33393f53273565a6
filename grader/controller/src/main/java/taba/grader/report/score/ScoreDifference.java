package taba.grader.report.score;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.support.Numbers;

/** A submission's total in the previous run and in this one. */
public record ScoreDifference(String submission, BigDecimal before, BigDecimal after) {
  /** Those of the batch whose total is not what it was. New submissions are left out. */
  public static List<ScoreDifference> between(Map<String, BigDecimal> before, BatchResults now) {
    List<ScoreDifference> differences = new ArrayList<>();
    for (SubmissionScore scored : now.submissions()) {
      BigDecimal old = before.get(scored.submission());
      if (old != null && old.compareTo(scored.score()) != 0) {
        differences.add(new ScoreDifference(scored.submission(), old, scored.score()));
      }
    }
    return differences;
  }

  /** For example "from 20 to 8". */
  public String describe() {
    return "from " + Numbers.plain(before) + " to " + Numbers.plain(after);
  }
}
