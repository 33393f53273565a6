package taba.grader.report.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults.FlagKind;
import taba.grader.report.review.Overlap.SharedCode;

/**
 * One thing for a person to look at, which may concern several submissions.
 *
 * @param teams the uploads whose work it is about, each with the submissions of its members
 * @param counterparts the uploads that it is like; for a group that is alike, the same as teams
 * @param exercise null if it is about several
 * @param message has {@link #OTHERS} where the counterparts are to be named
 * @param strength larger for stronger evidence; roughly the instructions that it covers
 * @param shown the two solutions to show, if it is about shared code
 */
record ReviewCase(
    FlagKind kind,
    List<Team> teams,
    List<Team> counterparts,
    @Nullable String exercise,
    String message,
    int strength,
    @Nullable SharedCode shown) {
  static final String OTHERS = "\0";

  /** One upload, and the submissions of the one or more students who handed it in together. */
  record Team(List<String> submissions, WorkFingerprint work) {
    String first() {
      return submissions.get(0);
    }
  }
}
