package taba.grader.batch;

import taba.grader.model.BatchResults;

/**
 * What a run over a class came to.
 *
 * @param kept how many reports of an earlier run were still up to date
 */
public record BatchOutcome(BatchResults results, int kept) {}
