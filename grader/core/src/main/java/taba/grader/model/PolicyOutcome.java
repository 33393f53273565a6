package taba.grader.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the course's policy and the instructor's adjustments made of one submission's score.
 *
 * @param earned the score before any change
 * @param changes in the order applied
 * @param handedIn in ISO 8601 with an offset, if known
 * @param due the due date that applies, in the same form
 * @param late whether it was handed in late, if that is known
 * @param recipients the students who get this score, where a sheet names them
 * @param warnings for the instructor alone
 */
public record PolicyOutcome(
    BigDecimal earned,
    List<ScoreChange> changes,
    @Nullable String handedIn,
    @Nullable String due,
    @Nullable Boolean late,
    List<Recipient> recipients,
    List<String> warnings) {

  /** What a change is made to. */
  public enum ChangeKind {
    EXERCISE,
    DUE,
    LATE,
    TOTAL;

    /** The name used in reports. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One change: to an exercise's score if it names one, and otherwise to the total. */
  public record ScoreChange(
      ChangeKind kind, @Nullable String exercise, BigDecimal from, BigDecimal to, String reason) {
    /** What was changed, for people. */
    public String subject() {
      return switch (kind) {
        case EXERCISE -> String.valueOf(exercise);
        case DUE -> "Due date";
        case LATE -> "Late";
        case TOTAL -> "Total";
      };
    }

    /** The change and its reason in one line. */
    public String describe() {
      String points =
          from.compareTo(to) == 0
              ? ""
              : from.toPlainString() + " becomes " + to.toPlainString() + ". ";
      return (subject() + ": " + points + reason).strip();
    }
  }

  /**
   * A student who gets the submission's score.
   *
   * @param student an id, login or email address
   * @param line the line of the adjustments that ties the student to it; 0 if a roster does
   * @param changes a group member's own, in place of the submission's; otherwise empty
   * @param score the member's score after those changes
   */
  public record Recipient(String student, int line, List<ScoreChange> changes, BigDecimal score) {}
}
