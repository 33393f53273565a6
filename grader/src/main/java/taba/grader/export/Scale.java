package taba.grader.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;
import taba.grader.export.Gradebook.Column;
import taba.grader.export.Request.Scaling;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.UsageException;

/** Reconciles the assignment's maximum with a gradebook's. */
final class Scale {
  private Scale() {}

  /** What each submission gets in the column. */
  static Function<Standing, BigDecimal> of(
      ClassResults results, Column column, Scaling scaling, Summary summary) {
    BigDecimal ours = results.standings().get(0).maxScore();
    String name = "\"" + column.title() + "\"";
    Optional<BigDecimal> theirs = Figure.parse(column.maximum()).map(Figure::value);
    if (theirs.isPresent() && theirs.get().compareTo(ours) == 0) {
      return Standing::score;
    }
    boolean unstated = column.maximum().isEmpty();
    String difference =
        "The assignment is out of "
            + Figure.plain(ours)
            + (unstated
                ? ", and the sheet gives no maximum for " + name + "."
                : ", but " + name + " is out of " + column.maximum() + ".");
    if (scaling == Scaling.NONE || (scaling == Scaling.ASK && unstated)) {
      summary.note(difference + " The points are written as they are.");
      return Standing::score;
    }
    if (theirs.isEmpty() || theirs.get().signum() <= 0) {
      throw new UsageException(
          difference
              + " Scaling needs a maximum above 0 that can be read only one way. Correct it, or add"
              + " --no-scale to write the points as they are.");
    }
    if (scaling == Scaling.ASK) {
      throw new UsageException(
          difference
              + " Add --scale to convert the scores, or --no-scale to write them as they are.");
    }
    summary.note(difference + " The scores are scaled to that, and rounded to two decimals.");
    return standing -> share(standing, theirs.get());
  }

  /** The same share of another maximum, never rounded up past it. */
  static BigDecimal share(Standing standing, BigDecimal maximum) {
    return standing.maxScore().signum() == 0
        ? BigDecimal.ZERO
        : standing
            .score()
            .multiply(maximum)
            .divide(standing.maxScore(), 2, RoundingMode.HALF_UP)
            .min(maximum);
  }
}
