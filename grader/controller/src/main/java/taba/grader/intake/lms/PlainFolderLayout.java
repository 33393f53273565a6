package taba.grader.intake.lms;

import java.util.regex.Pattern;
import taba.grader.intake.archive.DiskNode;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.Student;

/** The fallback layout, in which each file or folder is one submission. */
final class PlainFolderLayout {
  /** Files that instructors keep beside the submissions, such as a README or a roster. */
  private static final Pattern COURSE_FILE =
      Pattern.compile(
          "(?is)(?:readme|license)(?:\\.(?:md|txt))?|index\\.html?"
              + "|.*\\.(?:csv|tsv|xlsx?|ods|ya?ml|json)|\\.[^.]*");

  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?<=.)(?:\\.(?:jar|zip|java|tar)){0,3}\\.[a-z0-9]{1,5}\\z");

  private PlainFolderLayout() {}

  /** Completes a match: each unmatched file becomes a submission, or a note if it is not one. */
  static LayoutMatch complete(LayoutMatch partial) {
    LayoutMatch layout = LayoutMatch.empty();
    layout.uploads().addAll(partial.uploads());
    layout.notes().addAll(partial.notes());
    boolean fromLms = partial.isFromLms();
    for (FileNode node : partial.unmatched()) {
      if (isCourseFile(node)) {
        if (!fromLms || !node.name().equals("index.html")) {
          layout.notes().add(notGraded(node));
        }
      } else if (fromLms) {
        String note = node.name() + " does not have the LMS's form of name, so it has no LMS id.";
        layout.uploads().add(parse(node).withNote(note));
        layout.notes().add(note);
      } else {
        layout.uploads().add(parse(node));
      }
    }
    return layout;
  }

  static StudentUpload parse(FileNode node) {
    String label = node.isFolder() ? node.name() : EXTENSION.matcher(node.name()).replaceFirst("");
    // Two names on disk can differ in nothing but how their accents are composed.
    String owner =
        node instanceof DiskNode disk ? disk.path().toUri().toString() : node.isFolder() ? "/" : "";
    return new StudentUpload(
        "/" + node.name() + "/" + owner,
        label,
        Student.UNKNOWN,
        StudentUpload.Attempt.ONLY,
        SubmittedPath.whole(node));
  }

  static boolean isCourseFile(FileNode node) {
    return node.isFolder()
        ? node.name().equals("META-INF")
        : COURSE_FILE.matcher(node.name()).matches();
  }

  static String notGraded(FileNode node) {
    return node.name() + " is not a submission, and was not graded.";
  }
}
