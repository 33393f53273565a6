package taba.grader.intake.lms;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.Student;

/** Brightspace's download layout: {@code 7301-88120 - Name - date}, as a folder or file prefix. */
final class BrightspaceLayout {
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<id>\\d+)-\\d+ ?- (?<name>.+?) ?- "
              + "(?<date>(?:(?! - ).){0,24}(?:19|20)\\d\\d(?:(?! - ).){0,24})(?: - (?<file>.+))?");

  private BrightspaceLayout() {}

  static Optional<StudentUpload> parse(FileNode node) {
    Matcher match = NAME.matcher(node.name());
    if (!match.matches()) {
      return Optional.empty();
    }
    String id = match.group("id");
    String name = match.group("name");
    String date = match.group("date");
    String file = match.group("file");
    Optional<String> order = BrightspaceDateParser.sortable(date);
    StudentUpload upload =
        new StudentUpload(
            id,
            name,
            new Student(Student.Lms.BRIGHTSPACE, id, name, false),
            new StudentUpload.Attempt(order.orElse(date), date),
            file == null ? SubmittedPath.whole(node) : new SubmittedPath(file, node));
    return Optional.of(
        order.isPresent()
            ? upload
            : upload.withNote(
                "The date \"" + date + "\" was not understood. Check that no attempt is newer."));
  }
}
