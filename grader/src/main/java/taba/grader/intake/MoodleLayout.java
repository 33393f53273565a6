package taba.grader.intake;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.model.Student;

/**
 * Moodle: {@code Name_participantId_assignsubmission_file}, as a folder or before a file's name.
 */
final class MoodleLayout {
  /** The default group of a team assignment has no id. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<name>.*?)(?:_(?<id>\\d+))?_assignsubmission_[a-z0-9]+(?:_(?<file>.*))?");

  private MoodleLayout() {}

  static Optional<Claim> claim(Node node) {
    Matcher match = NAME.matcher(node.name());
    if (!match.matches()) {
      return Optional.empty();
    }
    String name = match.group("name");
    String id = match.group("id");
    String file = match.group("file");
    Part part = file == null || file.isEmpty() ? Part.whole(node) : new Part(file, node);
    Student student = new Student(Student.Lms.MOODLE, id, name, false);
    return Optional.of(new Claim(id + " " + name, name, student, Claim.Attempt.ONLY, part));
  }
}
