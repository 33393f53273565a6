package taba.grader.report.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Mistake;
import taba.grader.model.Verdict;
import taba.grader.support.StyleNames;

/**
 * The submissions that took one approach to an exercise, or made one mistake in it.
 *
 * @param label the approach or the mistake, in a few words
 */
public record StudentGroup(
    String exercise, Verdict verdict, String label, List<String> submissions) {

  /** The groups of every exercise, the largest first. */
  public static List<StudentGroup> of(BatchResults results) {
    Map<List<String>, StudentGroup> groups = new LinkedHashMap<>();
    for (SubmissionScore submission : results.submissions()) {
      for (ExerciseScore score : submission.exercises()) {
        String label = labelOf(score);
        // An unreadable upload says nothing about this exercise.
        if (label != null && score.mistake() != Mistake.UNREADABLE) {
          groups
              .computeIfAbsent(
                  List.of(score.id(), label),
                  key -> new StudentGroup(score.id(), score.verdict(), label, new ArrayList<>()))
              .submissions()
              .add(submission.submission());
        }
      }
    }
    return groups.values().stream()
        .sorted(Comparator.comparingInt(group -> -group.submissions().size()))
        .toList();
  }

  /** Null if the exercise was not attempted, or the scores were stored without styles. */
  public static @Nullable String labelOf(ExerciseScore score) {
    if (score.mistake() != null) {
      return score.mistake().description();
    }
    return score.style() == null ? null : StyleNames.noun(score.style());
  }
}
