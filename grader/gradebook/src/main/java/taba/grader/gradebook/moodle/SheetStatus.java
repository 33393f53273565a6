package taba.grader.gradebook.moodle;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.sheet.SheetRow;

/**
 * What a row of Moodle's worksheet says about the submission. Times are on the teacher's clock.
 *
 * @param text the first part of the status, as it is written
 * @param state null in a language that is not known
 * @param due the student's extension or overridden due date
 * @param dueUnread whether there is such a date that was not understood
 */
public record SheetStatus(
    String text,
    @Nullable MoodleWord state,
    boolean late,
    @Nullable LocalDateTime handedIn,
    @Nullable LocalDateTime due,
    boolean dueUnread) {

  /** Reads a status such as "Submitted for grading - 3 hours late - Graded". */
  public static SheetStatus of(SheetRow row, MoodleColumns columns) {
    String cell = row.get(columns.status());
    List<String> parts = List.of(cell.split(" - ", -1));
    MoodleWord state = state(cell).orElse(null);
    String submitted = row.get(columns.submitted());
    boolean late = false;
    String due = row.get(columns.due());
    for (String part : parts.subList(1, parts.size())) {
      if (MoodleDateParser.hasYear(part)) {
        due = part;
      } else if (part.chars().anyMatch(Character::isDigit)) {
        late = true;
      }
    }
    // Work that is absent or reopened is "overdue", and its time is not one of handing in.
    boolean present =
        state != MoodleWord.NO_SUBMISSION && state != MoodleWord.REOPENED && !submitted.equals("-");
    LocalDateTime dueTime = MoodleDateParser.parse(due).orElse(null);
    return new SheetStatus(
        parts.get(0),
        state,
        late && present,
        present ? MoodleDateParser.parse(submitted).orElse(null) : null,
        dueTime,
        dueTime == null && MoodleDateParser.hasYear(due));
  }

  static Optional<MoodleWord> state(String cell) {
    String first = cell.split(" - ", 2)[0];
    return Stream.of(
            MoodleWord.SUBMITTED, MoodleWord.NO_SUBMISSION, MoodleWord.DRAFT, MoodleWord.REOPENED)
        .filter(word -> word.is(first))
        .findFirst();
  }
}
