package taba.grader.batch;

import java.util.List;
import taba.grader.model.BatchResults;
import taba.grader.report.score.ScoreDifference;

/**
 * The outcome of grading a batch.
 *
 * @param kept how many reports of an earlier run were still up to date
 * @param changes the totals that differ from the previous run's
 */
public record BatchOutcome(BatchResults results, int kept, List<ScoreDifference> changes) {}
