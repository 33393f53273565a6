package taba.grader.gradebook.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.gradebook.format.GradebookSheet.GradeColumn;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.sheet.SheetNumber;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.UsageException;
import taba.grader.support.Numbers;

/** Converts scores from the assignment's maximum to a gradebook column's. */
final class ScoreScaler {
  private ScoreScaler() {}

  /** Returns the function from a submission to its points in the column. */
  static Function<SubmissionScore, BigDecimal> of(
      BatchResults results, GradeColumn column, Scaling scaling, ExportSummary summary) {
    BigDecimal ours = results.submissions().get(0).maxScore();
    String name = "\"" + column.title() + "\"";
    Optional<BigDecimal> theirs = SheetNumber.parse(column.maximum()).map(SheetNumber::value);
    if (theirs.isPresent() && theirs.get().compareTo(ours) == 0) {
      return SubmissionScore::score;
    }
    boolean unstated = column.maximum().isEmpty();
    String difference =
        "The assignment is out of "
            + Numbers.plain(ours)
            + (unstated
                ? ", and the sheet gives no maximum for " + name + "."
                : ", but " + name + " is out of " + column.maximum() + ".");
    if (scaling == Scaling.NONE || (scaling == Scaling.ASK && unstated)) {
      summary.note(difference + " The points are written as they are.");
      return SubmissionScore::score;
    }
    if (theirs.isEmpty() || theirs.get().signum() <= 0) {
      throw new UsageException(
          difference
              + " Scaling needs an unambiguous maximum above 0. Correct it, or add"
              + " --no-scale to write the points as they are.");
    }
    if (scaling == Scaling.ASK) {
      throw new UsageException(
          difference
              + " Add --scale to convert the scores, or --no-scale to write them as they are.");
    }
    summary.note(difference + " The scores are scaled to that, and rounded to two decimals.");
    return scored -> share(scored, theirs.get());
  }

  /** The same share of another maximum, never rounded up past it. */
  static BigDecimal share(SubmissionScore scored, BigDecimal maximum) {
    return scored.maxScore().signum() == 0
        ? BigDecimal.ZERO
        : scored
            .score()
            .multiply(maximum)
            .divide(scored.maxScore(), 2, RoundingMode.HALF_UP)
            .min(maximum);
  }
}
