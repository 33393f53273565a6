package taba.grader.gradebook.remote.sync;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taba.grader.gradebook.remote.Participant;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.report.store.ResultsPaths;

/**
 * Pairs the scores of a batch with the LMS's participants. A score counts as a participant's only
 * if both its submission's name and its student are theirs.
 */
public final class ScoreMatcher {
  private ScoreMatcher() {}

  /** The grades to send, and the participants who get none. Each participant is in one list. */
  public record Matching(List<DueGrade> due, List<SyncOutcome> withheld) {}

  public static Matching match(
      List<Participant> participants,
      BatchResults results,
      ScoreConverter converter,
      ResultsPaths paths) {
    Map<String, SubmissionScore> byName = new HashMap<>();
    results.submissions().forEach(scored -> byName.put(scored.submission(), scored));
    List<DueGrade> due = new ArrayList<>();
    List<SyncOutcome> withheld = new ArrayList<>();
    for (Participant one : participants) {
      SubmissionScore scored = byName.get(one.name());
      if (scored == null || !scored.student().equals(one.student())) {
        withheld.add(SyncOutcome.notDelivered(one, null, "the grader failed on this submission"));
      } else if (scored.tied()) {
        withheld.add(
            SyncOutcome.notDelivered(
                one,
                null,
                "the adjustments say whose this submission is, and sync goes only by the LMS; remove that row's submission"));
      } else {
        due.add(converter.due(one, scored, paths.page(one.name())));
      }
    }
    return new Matching(due, withheld);
  }
}
