package taba.grader.gradebook.remote;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Student;

/**
 * A student of the assignment. Each member of a team is one, with the team's work.
 *
 * @param userId the LMS's user id: the only key by which a grade is sent
 * @param name the name of the student's folder and report, which is unique by the id at its end
 * @param work null if there is nothing to grade
 * @param gradedWith the user ids, this one among them, to which the LMS gives one grade together
 * @param notes what the instructor should know, such as that the work is a draft
 * @param obstacle why no grade can safely be sent, if none can
 */
public record Participant(
    String userId,
    String name,
    Student student,
    @Nullable SubmittedWork work,
    List<String> gradedWith,
    List<String> notes,
    @Nullable String obstacle) {
  private static final int MAX_NAME_LENGTH = 60;

  /** A folder's name that is valid in every locale and file system, such as zoe-muller-6. */
  public static String folderName(String displayName, String id) {
    String words =
        Normalizer.normalize(displayName, Normalizer.Form.NFKD)
            .replaceAll("[\\p{M}']", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    String stem =
        words.substring(0, Math.min(words.length(), MAX_NAME_LENGTH)).replaceAll("^-|-$", "");
    return (stem.isEmpty() ? "student" : stem) + "-" + Long.parseLong(id);
  }

  public Participant named(String other) {
    return new Participant(userId, other, student, work, gradedWith, notes, obstacle);
  }

  public Participant with(SubmittedWork other, String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Participant(userId, name, student, other, gradedWith, all, obstacle);
  }

  /** The work of a participant who is known to have some. */
  public SubmittedWork requireWork() {
    return requireNonNull(work);
  }
}
