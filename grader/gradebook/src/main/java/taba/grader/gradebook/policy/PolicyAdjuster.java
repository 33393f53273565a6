package taba.grader.gradebook.policy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.batch.ScoreAdjuster;
import taba.grader.gradebook.roster.Roster;
import taba.grader.intake.FetchedSubmission;
import taba.grader.intake.PackedSubmission;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.model.CoursePolicy;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsFolder;
import taba.grader.support.Numbers;
import taba.grader.support.Texts;

/** Joins a run's policy, adjustments and roster with those that the results folder remembers. */
public final class PolicyAdjuster implements ScoreAdjuster {
  private final CoursePolicy policy;
  private final @Nullable Path adjustments;
  private final @Nullable AdjustmentSheet sheet;
  private final @Nullable Roster roster;
  private final Map<String, FetchedSubmission> fetched;

  /** Reads the adjustments. {@code fetched} has what the LMS says of each submission, by name. */
  public PolicyAdjuster(
      CoursePolicy policy,
      @Nullable Path adjustments,
      @Nullable Roster roster,
      Map<String, FetchedSubmission> fetched) {
    this.policy = policy;
    this.adjustments = adjustments;
    this.sheet = adjustments == null ? null : AdjustmentSheet.read(adjustments);
    this.roster = roster;
    this.fetched = fetched;
  }

  @Override
  public UnaryOperator<BatchResults> prepare(
      List<PackedSubmission> entries, Assignment assignment, ResultsFolder folder) {
    Optional<StoredPolicy> stored = folder.policy(StoredPolicy.class);
    if (stored.isEmpty()
        && sheet == null
        && roster == null
        && policy.equals(CoursePolicy.NONE)
        && fetched.values().stream().allMatch(one -> one.due() == null)) {
      return results -> withoutStoredPolicy(results, entries, folder);
    }
    List<SubmissionFacts> facts =
        entries.stream().map(e -> SubmissionFacts.of(e, fetched.get(e.name()))).toList();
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
  }

  /** Scores that were adjusted can outlive the stored policy only if someone removed it. */
  private static BatchResults withoutStoredPolicy(
      BatchResults results, List<PackedSubmission> entries, ResultsFolder folder) {
    if (results.submissions().stream().allMatch(scored -> scored.policy() == null)) {
      return results;
    }
    List<SubmissionFacts> facts = entries.stream().map(e -> SubmissionFacts.of(e, null)).toList();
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
    List<String> blank =
        Stream.ofNullable(sheet)
            .flatMap(read -> read.rows().stream())
            .filter(Adjustment::lacksScore)
            .map(row -> "line " + row.line())
            .toList();
    if (!blank.isEmpty()) {
      notes.add(
          "These rows of the adjustments have no score, and so change none: "
              + Texts.firstOf(blank, PolicyRun.MAX_NAMED)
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
