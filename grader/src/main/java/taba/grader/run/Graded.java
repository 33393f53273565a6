package taba.grader.run;

import taba.grader.model.ClassResults;

/**
 * What a run over a class came to.
 *
 * @param kept how many reports of an earlier run were still up to date
 */
public record Graded(ClassResults results, int kept) {}
