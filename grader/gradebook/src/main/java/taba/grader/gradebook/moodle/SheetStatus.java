package taba.grader.gradebook.moodle;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.StatedTime;

/**
 * What a row of Moodle's worksheet says about the submission. Times are on the teacher's clock.
 *
 * @param text the first part of the status, as it is written
 * @param state null in a language that is not known
 * @param due the extension, or else what the column of due dates holds
 * @param extended whether the status names an extension
 * @param unread the row's first date that cannot be read, or empty
 */
public record SheetStatus(
    String text,
    @Nullable MoodleWord state,
    boolean late,
    @Nullable StatedTime handedIn,
    @Nullable StatedTime due,
    boolean extended,
    String unread) {
  private static final Pattern DATE =
      Pattern.compile("(?<!\\d)20\\d\\d(?!\\d)|\\d[-./]\\w+[-./]\\d");

  /** Reads a status such as "Submitted for grading - 3 hours late - Graded". */
  public static SheetStatus of(SheetRow row, MoodleColumns columns) {
    String cell = row.get(columns.status());
    List<String> parts = List.of(cell.split(" - ", -1));
    MoodleWord state = state(cell).orElse(null);
    String submitted = row.get(columns.submitted());
    boolean late = false;
    String due = row.get(columns.due());
    for (String part : parts.subList(1, parts.size())) {
      if (mentionsDate(part)) {
        due = part;
      } else if (part.chars().anyMatch(Character::isDigit)) {
        late = true;
      }
    }
    // Work that is absent or reopened is "overdue", and its time is not one of handing in.
    boolean present =
        state != MoodleWord.NO_SUBMISSION && state != MoodleWord.REOPENED && !submitted.equals("-");
    String handedIn = present ? submitted : "";
    StatedTime handedInTime = time(handedIn);
    StatedTime dueTime = time(due);
    return new SheetStatus(
        parts.get(0),
        state,
        late && present,
        handedInTime,
        dueTime,
        parts.stream().skip(1).anyMatch(SheetStatus::mentionsDate),
        Stream.of(handedInTime == null ? handedIn : "", dueTime == null ? due : "")
            .filter(text -> !text.matches("-?"))
            .findFirst()
            .orElse(""));
  }

  /** Whether the text holds a date, readable or not. */
  static boolean mentionsDate(String text) {
    return DATE.matcher(text).find();
  }

  private static @Nullable StatedTime time(String text) {
    return StatedTime.find(text).map(StatedTime::inexact).orElse(null);
  }

  static Optional<MoodleWord> state(String cell) {
    String first = cell.split(" - ", 2)[0];
    return Stream.of(
            MoodleWord.SUBMITTED, MoodleWord.NO_SUBMISSION, MoodleWord.DRAFT, MoodleWord.REOPENED)
        .filter(word -> word.is(first))
        .findFirst();
  }
}
