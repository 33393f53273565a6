package taba.grader.gradebook;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.batch.BatchGrader;
import taba.grader.batch.BatchOutcome;
import taba.grader.gradebook.format.RosterDetector;
import taba.grader.gradebook.policy.PolicyAdjuster;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.sheet.SheetReader;
import taba.grader.intake.BatchDownload;
import taba.grader.intake.FetchedSubmission;
import taba.grader.model.CoursePolicy;

/**
 * Grades a batch under the course's policy and the instructor's adjustments. Every {@code taba
 * grade} and {@code taba sync} goes through it.
 */
public final class CourseGrader {
  private final BatchGrader batch;
  private final CoursePolicy policy;
  private final @Nullable Path adjustments;

  /** Without a sheet of adjustments, those of the last run into the same folder apply. */
  public CourseGrader(BatchGrader batch, CoursePolicy policy, @Nullable Path adjustments) {
    this.batch = batch;
    this.policy = policy;
    this.adjustments = adjustments;
  }

  /** Grades a folder or an LMS's download. A roster adds logins, teams and times to it. */
  public BatchOutcome grade(Path source, @Nullable Path rosterFile, Path out, int jobs) {
    Roster roster = rosterFile == null ? null : RosterDetector.any(SheetReader.read(rosterFile));
    return batch.grade(
        source, out, jobs, new PolicyAdjuster(policy, adjustments, roster, Map.of()));
  }

  /** Grades submissions whose students and times the caller has from the LMS. */
  public BatchOutcome grade(List<FetchedSubmission> fetched, Path out, int jobs) {
    try (BatchDownload download = BatchDownload.of(fetched)) {
      Map<String, FetchedSubmission> byName = new HashMap<>();
      for (int at = 0; at < fetched.size(); at++) {
        byName.put(download.entries().get(at).name(), fetched.get(at));
      }
      return batch.grade(
          download, out, jobs, new PolicyAdjuster(policy, adjustments, null, byName));
    }
  }
}
