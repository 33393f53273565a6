package taba.grader.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The author of a submission, as far as the download says.
 *
 * @param id Canvas's user id (or {@code anon_…}), Moodle's participant id, Blackboard's username,
 *     Brightspace's first number, Gradescope's sid; null in a plain folder
 * @param name the name as the download spells it
 * @param login a username, student number or email address that the download gives beside the id
 */
public record Student(
    Lms lms, @Nullable String id, @Nullable String name, boolean late, @Nullable String login) {
  public Student(Lms lms, @Nullable String id, @Nullable String name, boolean late) {
    this(lms, id, name, late, null);
  }

  /** The author of an entry in a plain folder. */
  public static final Student UNKNOWN = new Student(Lms.NONE, null, null, false);

  /** The system that a download came from. */
  public enum Lms {
    NONE,
    CANVAS,
    MOODLE,
    BLACKBOARD,
    BRIGHTSPACE,
    GRADESCOPE;

    /** The name used in reports. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
