package taba.grader.gradebook.policy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import taba.grader.batch.BatchGrader;
import taba.grader.batch.BatchOutcome;
import taba.grader.batch.ScoreAdjuster;
import taba.grader.gradebook.format.RosterDetector;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.sheet.SheetReader;
import taba.grader.intake.BatchDownload;
import taba.grader.intake.FetchedSubmission;
import taba.grader.intake.PackedSubmission;
import taba.grader.model.BatchResults;
import taba.grader.model.CoursePolicy;
import taba.grader.model.StatedTime;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsFolder;
import taba.grader.support.Numbers;

/** Grades a batch under the course's policy and the instructor's adjustments. */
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
  public BatchOutcome grade(Path source, @Nullable Path roster, Path out, int jobs) {
    return batch.grade(source, out, jobs, adjuster(roster, entry -> null));
  }

  /** Grades submissions whose students and times the caller has from the LMS. */
  public BatchOutcome grade(List<FetchedSubmission> fetched, Path out, int jobs) {

    try (BatchDownload download = BatchDownload.of(fetched)) {
      Map<String, @Nullable StatedTime> due = new HashMap<>();
      for (int at = 0; at < fetched.size(); at++) {
        Instant own = fetched.get(at).due();
        due.put(download.entries().get(at).name(), own == null ? null : StatedTime.of(own));
      }
      return batch.grade(download, out, jobs, adjuster(null, due::get));
    }
  }

  private ScoreAdjuster adjuster(
      @Nullable Path rosterFile, Function<String, @Nullable StatedTime> dueOf) {
    AdjustmentSheet sheet = adjustments == null ? null : AdjustmentSheet.read(adjustments);
    Roster roster = rosterFile == null ? null : RosterDetector.any(SheetReader.read(rosterFile));
    return (entries, assignment, folder) -> {
      Optional<StoredPolicy> stored = folder.policy(StoredPolicy.class);
      if (stored.isEmpty()
          && sheet == null
          && roster == null
          && policy.due() == null
          && policy.late() == null
          && entries.stream().allMatch(entry -> dueOf.apply(entry.name()) == null)) {
        return results -> withoutStoredPolicy(results, entries, folder);
      }
      List<SubmissionFacts> facts =
          entries.stream()
              .map(
                  e ->
                      new SubmissionFacts(
                          e.name(),
                          e.student(),
                          e.sha256(),
                          e.handedIn(),
                          dueOf.apply(e.name()),
                          List.of()))
              .toList();
      StoredPolicy earlier = stored.orElse(StoredPolicy.EMPTY);
      if (sheet == null && earlier.adjustsOtherWork(assignment.title(), facts)) {
        throw new UsageException(
            "%s holds adjustments for \"%s\", and these are other submissions for \"%s\". Choose another --out, or give --adjustments."
                .formatted(folder.paths().root(), earlier.title(), assignment.title()));
      }
      StoredPolicy storedPolicy = earlier.updated(assignment.title(), policy, sheet, facts);
      Map<String, BigDecimal> maxima = new LinkedHashMap<>();
      assignment.tasks().forEach(task -> maxima.put(task.id(), task.points()));
      PolicyRun run =
          new PolicyRun(
              roster == null ? storedPolicy : storedPolicy.with(roster),
              maxima,
              notes(storedPolicy.adjustments()));
      if (adjustments != null) {
        run.requireValidRows(adjustments);
      }
      run.remember(folder);
      return results -> run.apply(results, folder);
    };
  }

  /** Scores that were adjusted can outlive the stored policy only if someone removed it. */
  private static BatchResults withoutStoredPolicy(
      BatchResults results, List<PackedSubmission> entries, ResultsFolder folder) {
    if (results.submissions().stream().allMatch(scored -> scored.policy() == null)) {
      return results;
    }
    List<SubmissionFacts> facts =
        entries.stream()
            .map(e -> new SubmissionFacts(e.name(), e.student(), e.sha256(), null, null, List.of()))
            .toList();
    String note =
        folder.paths().policy() + " was missing, so no earlier adjustment or deduction applies.";
    return new PolicyRun(
            StoredPolicy.EMPTY.updated(results.title(), CoursePolicy.NONE, null, facts),
            Map.of(),
            List.of(note))
        .apply(results, folder);
  }

  private List<String> notes(@Nullable AdjustmentSheet sheet) {
    List<String> notes = new ArrayList<>();
    if (sheet != null && !sheet.ignored().isEmpty()) {
      notes.add(
          "These columns of the adjustments are ignored: "
              + String.join(", ", sheet.ignored())
              + ".");
    }
    if (sheet != null && adjustments == null && !sheet.rows().isEmpty()) {
      notes.add(
          "The adjustments read earlier from %s still apply (%s). To change them, give --adjustments again."
              .formatted(sheet.file(), Numbers.count(sheet.rows().size(), "row")));
    }
    return notes;
  }
}
