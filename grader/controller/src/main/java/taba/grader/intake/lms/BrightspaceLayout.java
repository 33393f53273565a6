package taba.grader.intake.lms;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.StatedTime;
import taba.grader.model.Student;

/** Brightspace's download layout: {@code 7301-88120 - Name - date}, as a folder or file prefix. */
final class BrightspaceLayout {
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<id>\\d+)-\\d+ ?- (?<name>.+?) ?- "
              + "(?<date>(?:(?!- ).){0,24}(?<!\\d)(?:19|20)\\d\\d(?!\\d)(?:(?! - ).){0,24})(?: - (?<file>.+))?");

  /** Some institutions put the username or student number before the name. */
  private static final Pattern LOGIN_AND_NAME =
      Pattern.compile("(?s)(\\S*[^\\p{L}\\s'’-]\\S*|[a-z]+) - (.+)");

  private BrightspaceLayout() {}

  static Optional<StudentUpload> parse(FileNode node) {
    Matcher match = NAME.matcher(node.name());
    if (!match.matches()) {
      return Optional.empty();
    }
    String id = match.group("id");
    Matcher both = LOGIN_AND_NAME.matcher(match.group("name"));
    String login = both.matches() ? both.group(1) : null;
    String name = login == null ? match.group("name") : both.group(2);
    String date = match.group("date");
    String file = match.group("file");
    Optional<StatedTime> time = StatedTime.find(date);
    StudentUpload upload =
        new StudentUpload(
            // What the number stands for is not documented, so two names under it stay apart.
            id + " " + match.group("name"),
            name,
            new Student(Student.Lms.BRIGHTSPACE, id, name, false, login),
            new StudentUpload.Attempt(time.map(StatedTime::toString).orElse(date), date).at(time),
            file == null ? SubmittedPath.whole(node) : new SubmittedPath(file, node));
    return Optional.of(
        time.isPresent()
            ? upload
            : upload.withNote(
                "The date \"" + date + "\" was not understood. Check that no attempt is newer."));
  }
}
