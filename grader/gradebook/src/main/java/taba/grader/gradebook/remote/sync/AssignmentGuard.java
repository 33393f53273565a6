package taba.grader.gradebook.remote.sync;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsReader;

/** Keeps another week's assignment file from turning the grades that taba has sent into zeros. */
public final class AssignmentGuard {
  private AssignmentGuard() {}

  /**
   * A usage error if the folder's last scores have no exercise in common with the assignment, or
   * have both another title and other exercises.
   */
  public static void requireSameAsLast(Path results, Assignment assignment) {
    ResultsReader.lastScores(results).ifPresent(last -> compare(results, last, assignment));
  }

  private static void compare(Path results, BatchResults last, Assignment assignment) {
    Set<String> before =
        last.submissions().stream()
            .flatMap(scored -> scored.exercises().stream())
            .map(BatchResults.ExerciseScore::id)
            .collect(Collectors.toSet());
    Set<String> now =
        assignment.tasks().stream().map(Assignment.Task::id).collect(Collectors.toSet());
    boolean retitled = !last.title().equals(assignment.title());
    // If the grader failed on every submission, only the title is known.
    boolean unrelated = !before.isEmpty() && Collections.disjoint(before, now);
    if (unrelated || (retitled && !before.equals(now))) {
      throw new UsageException(
          "%s was last used with %s, and this run has %s. Nothing was graded or sent. Check --assignment. If the change is intended, add --change-assignment, and preview it before you add --push."
              .formatted(
                  results, describe(last.title(), before), describe(assignment.title(), now)));
    }
  }

  private static String describe(String title, Set<String> exercises) {
    return exercises.stream()
        .sorted()
        .collect(Collectors.joining(", ", "\"" + title + "\" (", ")"));
  }
}
