package taba.grader.batch;

import taba.grader.model.BatchResults;

/**
 * The outcome of grading a batch.
 *
 * @param kept how many reports of an earlier run were still up to date
 */
public record BatchOutcome(BatchResults results, int kept) {}
