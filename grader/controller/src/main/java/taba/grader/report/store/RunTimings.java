package taba.grader.report.store;

import java.util.SortedMap;

/**
 * How long the last run took: {@code timings.json}, the one file that differs from run to run.
 *
 * @param graded milliseconds for each submission that was graded, not kept from an earlier run
 */
public record RunTimings(int jobs, long milliseconds, SortedMap<String, Long> graded) {}
