package taba.grader.gradebook.remote.sync;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.UsageException;
import taba.grader.support.Numbers;

/** Turns a submission's final score into the grade and comment that are due in the LMS. */
public final class ScoreConverter {
  private final BigDecimal maximum;
  private final boolean scaled;

  /**
   * A usage error if the two maxima differ and the instructor has not said what to do.
   *
   * @param scale the value of {@code --scale}, or null if it was not given
   */
  public ScoreConverter(Assignment assignment, RemoteAssignment remote, @Nullable Boolean scale) {
    BigDecimal ours = assignment.maxScore();
    maximum = remote.maximum();
    boolean differ = ours.compareTo(maximum) != 0;
    if (differ && scale == null) {
      throw new UsageException(
          ("The assignment is out of %s, but \"%s\" is out of %s in %s. Add --scale to convert the"
                  + " scores, or --no-scale to send them as they are.")
              .formatted(
                  Numbers.plain(ours), remote.title(), Numbers.plain(maximum), remote.system()));
    }
    scaled = differ && Objects.equals(scale, true) && ours.signum() > 0;
  }

  /** The points have two decimals at most, which is what Canvas keeps. */
  public DueGrade due(Participant participant, SubmissionScore scored, Path report) {
    BigDecimal points = scored.score().setScale(2, RoundingMode.HALF_UP);
    String details = ExportMessages.comment(scored);
    if (scaled) {
      points = scored.score().multiply(maximum).divide(scored.maxScore(), 2, RoundingMode.HALF_UP);
      details +=
          "\nScaled from %s of %s"
              .formatted(Numbers.plain(scored.score()), Numbers.plain(scored.maxScore()));
    }
    if (scored.score().compareTo(scaled ? scored.maxScore() : maximum) <= 0) {
      points = points.min(maximum);
    }
    return new DueGrade(participant, Numbers.normalized(points), details, report);
  }
}
