package taba.grader.gradebook.policy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.Roster;
import taba.grader.model.BatchResults;
import taba.grader.report.html.IndexPage;
import taba.grader.report.score.ScoreDifference;
import taba.grader.report.store.ResultsFolder;
import taba.grader.report.store.ResultsPaths;
import taba.grader.report.store.ResultsReader;

/**
 * Applies the late rule at export. Moodle's download has no times, so the worksheet given to the
 * export may be the first that taba sees of them.
 */
public final class WorksheetTimes {
  private WorksheetTimes() {}

  /** The results with the roster's times applied, which are also stored if any score changes. */
  public static BatchResults apply(
      BatchResults results, Path out, Roster roster, ExportSummary summary) {
    StoredPolicy storedPolicy =
        ResultsReader.policy(new ResultsPaths(out), StoredPolicy.class).orElse(null);
    if (storedPolicy == null
        || storedPolicy.policy().late() == null
        || roster.statuses().allMatch(s -> s.handedIn() == null && s.unread().isEmpty())) {
      return results;
    }
    StoredPolicy updated = storedPolicy.with(roster);
    // A worksheet that places fewer submissions than the last, such as one section's, takes nothing
    // away.
    updated = updated.keepingAuthorsOf(storedPolicy);
    new DueDates(updated.policy(), updated.submissions()).disagreements().forEach(summary::note);
    Map<String, BigDecimal> maxima = new LinkedHashMap<>();
    results.submissions().get(0).exercises().forEach(e -> maxima.put(e.id(), e.maxScore()));
    PolicyRun run = new PolicyRun(updated, maxima, List.of());
    AdjustmentSheet sheet = storedPolicy.adjustments();
    if (run.scores(results).equals(results.submissions())) {
      return results;
    } else if (sheet != null && new AdjustmentResolver(storedPolicy, maxima).errors().isEmpty()) {
      run.requireValidRows(Path.of(sheet.file()));
    }
    try (ResultsFolder folder = ResultsFolder.open(out)) {
      BatchResults before = ResultsReader.scores(out);
      Map<String, BigDecimal> totals = folder.previousTotals();
      folder.beginBatch();
      BatchResults after = run.apply(before, folder);
      folder.finishBatch(
          after,
          IndexPage.render(after, ScoreDifference.between(totals, after), folder.exhibits(after)));
      summary.note(
          "The late rule was applied with the worksheet's times, and the reports now show them.");
      return after;
    }
  }
}
