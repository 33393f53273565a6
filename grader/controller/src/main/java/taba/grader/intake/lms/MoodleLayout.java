package taba.grader.intake.lms;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.Student;

/**
 * Moodle's download layout: {@code Name_participantId_assignsubmission_file}, as a folder or file
 * prefix.
 */
final class MoodleLayout {
  /** The default group of a team assignment has no id. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<name>.*?)(?:_(?<id>\\d+))?_assignsubmission_[a-z0-9]+(?:_(?<file>.*))?");

  private MoodleLayout() {}

  static Optional<StudentUpload> parse(FileNode node) {
    Matcher match = NAME.matcher(node.name());
    if (!match.matches()) {
      return Optional.empty();
    }
    String name = match.group("name");
    String id = match.group("id");
    String file = match.group("file");
    SubmittedPath part =
        file == null || file.isEmpty() ? SubmittedPath.whole(node) : new SubmittedPath(file, node);
    Student student = new Student(Student.Lms.MOODLE, id, name, false);
    return Optional.of(
        new StudentUpload(id + " " + name, name, student, StudentUpload.Attempt.ONLY, part));
  }
}
