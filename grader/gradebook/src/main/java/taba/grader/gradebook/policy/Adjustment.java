package taba.grader.gradebook.policy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.moodle.MoodleNames;
import taba.grader.model.StatedTime;

/**
 * One row of the adjustments sheet. An empty cell is an empty text, or null.
 *
 * @param score as a plain number
 */
record Adjustment(
    int line,
    String student,
    String submission,
    String exercise,
    @Nullable String score,
    @Nullable StatedTime due,
    @Nullable StatedTime submitted,
    String reason) {
  /** The students that the row names: several only if it ties them to a submission. */
  List<String> students() {
    if (submission.isEmpty()) {
      return List.of(student);
    }
    List<String> all = new ArrayList<>();
    for (String part : student.split("[,;|\\n]", -1)) {
      String key = part.strip();
      all.addAll(MoodleNames.isIdentifier(key) ? List.of(key) : splitAtSpaces(key));
    }
    return all.stream().filter(key -> !key.isEmpty()).toList();
  }

  /** A name such as "Alex Smith" must not become two logins. */
  private static List<String> splitAtSpaces(String text) {
    List<String> words = List.of(text.split("\\h+", -1));
    return words.stream().allMatch(word -> word.matches(".*[\\d@].*")) ? words : List.of(text);
  }

  /** Whether a score seems forgotten: the row names an exercise, or else sets nothing at all. */
  boolean lacksScore() {
    return score == null
        && (!exercise.isEmpty() || (submission.isEmpty() && due == null && submitted == null));
  }

  /** Equal as long as the instructor leaves the row as it is, wherever in the sheet it moves. */
  String identity() {
    return String.join("\n", student, submission, exercise, String.valueOf(score), reason);
  }
}
