package taba.grader.gradebook.format;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What to export, and where to.
 *
 * @param results the folder that {@code taba grade} wrote
 * @param roster the sheet downloaded from the gradebook
 * @param column the roster's grade column, where the instructor names it
 */
public record ExportOptions(
    ExportFormat format,
    Path results,
    @Nullable Path roster,
    @Nullable String column,
    Scaling scaling,
    Path out) {

  /** What to do if the gradebook's maximum is not the assignment's. */
  public enum Scaling {
    /** Stop, and have the instructor choose. */
    ASK,
    /** Give the same share of the gradebook's maximum. */
    PROPORTIONAL,
    /** Give the points as they are. */
    NONE
  }
}
