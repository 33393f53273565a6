package taba.grader.report.html;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ReviewFlag;
import taba.grader.report.review.Exhibits;
import taba.grader.report.review.Exhibits.CodePane;
import taba.grader.report.review.Exhibits.FlagExhibit;
import taba.grader.support.Numbers;

/**
 * The overview's review queue.
 *
 * @param flagged how many submissions have a flag
 * @param partial whether the queue is too long to be shown whole
 */
record FlagSection(String flagged, List<FlagRow> rows, boolean partial) {
  /** The first submission is the one that the message is about. */
  record FlagRow(
      String kind,
      @Nullable String exercise,
      String submission,
      String message,
      SubmissionLinks links,
      List<CodePane> panes,
      boolean unfolded) {}

  /** Null if nothing is flagged. */
  static @Nullable FlagSection of(BatchResults results, Exhibits exhibits) {
    long flagged = results.submissions().stream().filter(one -> !one.flags().isEmpty()).count();
    List<FlagExhibit> queue = exhibits.queue();
    if (flagged == 0) {
      return null;
    }
    return new FlagSection(
        Numbers.count(flagged, "submission"),
        queue.stream().limit(Exhibits.MAX_QUEUE).map(one -> row(one, queue.size() == 1)).toList(),
        queue.size() >= Exhibits.MAX_QUEUE);
  }

  private static FlagRow row(FlagExhibit exhibit, boolean unfolded) {
    ReviewFlag flag = exhibit.flag();
    return new FlagRow(
        flag.kind().id(),
        flag.exercise(),
        exhibit.submissions().get(0),
        flag.message(),
        SubmissionLinks.of(exhibit.submissions(), flag.exercise()),
        exhibit.panes(),
        unfolded);
  }
}
