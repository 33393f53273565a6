package taba.grader.report.score;

import java.util.List;
import java.util.SortedMap;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionReport;

/**
 * One submission's outcome, divided by who may see it.
 *
 * @param report for the student
 * @param sources what the student's page may show; none unless feedback is full
 * @param scores for the instructor, who sees the mistakes at every level of feedback
 * @param results for the instructor's review, with nothing hidden
 */
public record ScoredSubmission(
    SubmissionReport report,
    SortedMap<String, String> sources,
    SubmissionScore scores,
    List<ExerciseResult> results) {}
