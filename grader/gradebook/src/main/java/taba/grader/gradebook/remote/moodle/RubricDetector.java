package taba.grader.gradebook.remote.moodle;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether an assignment has a rubric or a marking guide, under which a save of points
 * erases the grade. Moodle shows that setting only to those who may edit it, so for a non-editing
 * teacher it is inferred from Moodle's answers.
 */
final class RubricDetector {
  static final String REFUSAL =
      "Moodle grades this assignment with a rubric or a marking guide, and would ignore points";

  private boolean ruledOut;
  private boolean found;

  RubricDetector(boolean ruledOut) {
    this.ruledOut = ruledOut;
  }

  boolean isFound() {
    return found;
  }

  boolean isUndecided() {
    return !ruledOut && !found;
  }

  /**
   * The assignment writes a grade as points, a slash between no-break spaces, and the maximum.
   * Under a rubric the gradebook writes it, with plain spaces. A percentage tells nothing.
   */
  void observeDisplay(String gradeForDisplay) {
    if (isUndecided()) {
      ruledOut = gradeForDisplay.contains("&nbsp;/&nbsp;");
      found = gradeForDisplay.contains(" / ");
    }
  }

  void observeSave(BigDecimal sent, @Nullable BigDecimal held) {
    found = held == null;
    ruledOut = held != null && held.compareTo(sent) == 0;
  }
}
