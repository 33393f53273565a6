package taba.grader.gradebook.policy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.moodle.MoodleWord;
import taba.grader.gradebook.moodle.SheetStatus;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.model.StatedTime;
import taba.grader.model.Student.Lms;

/**
 * What a roster says about one student.
 *
 * @param keys addresses, logins and ids; the first is the one to find the student by elsewhere
 * @param classDue the due date that the roster gives the class; null if it gives none
 * @param late whether the roster calls the work late; null if it does not say
 * @param warning what the instructor should check, or empty
 */
record ListedStudent(
    List<String> keys,
    String name,
    @Nullable StatedTime handedIn,
    @Nullable StatedTime due,
    @Nullable StatedTime classDue,
    @Nullable Boolean late,
    String warning) {
  static ListedStudent of(Roster roster, RosterEntry entry, @Nullable StatedTime classDue) {
    List<String> keys = new ArrayList<>(entry.email().stream().toList());
    if (roster.hasIdsOf(Lms.MOODLE)) {
      keys.add("Participant " + entry.id());
    }
    keys.addAll(entry.logins());
    keys.addAll(entry.numbers());
    keys.add(entry.id());
    entry.email().ifPresent(address -> keys.add(address.replaceFirst("@.*", "")));
    List<String> distinct = keys.stream().filter(key -> !key.isEmpty()).distinct().toList();
    SheetStatus status = roster.status(entry).orElse(null);
    if (status == null) {
      return new ListedStudent(distinct, entry.name(), null, null, null, null, "");
    } else if (!status.unread().isEmpty()) {
      return new ListedStudent(
          distinct,
          entry.name(),
          null,
          status.due(),
          status.due() == null ? null : classDue,
          status.late() ? true : null,
          "Line %s of the worksheet has \"%s\", which is not a date and time, or could mean two. So the work may be late, and nothing is taken off. Give the worksheet as it was downloaded."
              .formatted(entry.row().line(), status.unread()));
    }
    boolean submitted = status.state() == null || status.state() == MoodleWord.SUBMITTED;
    return new ListedStudent(
        distinct,
        entry.name(),
        status.handedIn(),
        status.due(),
        classDue,
        status.late(),
        submitted ? "" : "Its status in Moodle is \"" + status.text() + "\".");
  }

  /** For when the files are newer than the roster. */
  ListedStudent withoutStatus() {
    return new ListedStudent(keys, name, null, due, classDue, null, "");
  }
}
