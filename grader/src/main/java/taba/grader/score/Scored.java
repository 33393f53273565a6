package taba.grader.score;

import java.util.SortedMap;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.Report;

/**
 * One submission's outcome, divided by who may see it.
 *
 * @param report for the student
 * @param sources what the student's page may show; none unless feedback is full
 * @param standing for the instructor, who sees the mistakes at every level of feedback
 */
public record Scored(Report report, SortedMap<String, String> sources, Standing standing) {}
