package taba.grader.intake.lms;

import java.util.regex.Pattern;
import taba.grader.intake.archive.DiskNode;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.Student;

/** The layout of last resort: each file or folder is one submission. */
final class PlainFolderLayout {
  /** What an instructor keeps beside the submissions, and no student would hand in as work. */
  private static final Pattern PAPERWORK =
      Pattern.compile(
          "(?is)(?:readme|license)(?:\\.(?:md|txt))?|index\\.html?"
              + "|.*\\.(?:csv|tsv|xlsx?|ods|ya?ml|json)|\\.[^.]*");

  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?<=.)(?:\\.(?:jar|zip|java|tar)){0,3}\\.[a-z0-9]{1,5}\\z");

  private PlainFolderLayout() {}

  /** Accounts for all that an LMS's layout left over. */
  static LayoutMatch complete(LayoutMatch partial) {
    LayoutMatch reading = LayoutMatch.empty();
    reading.claims().addAll(partial.claims());
    reading.notes().addAll(partial.notes());
    boolean fromLms = partial.isFromLms();
    for (FileNode node : partial.rest()) {
      if (isPaperwork(node)) {
        if (!fromLms || !node.name().equals("index.html")) {
          reading.notes().add(notGraded(node));
        }
      } else if (fromLms) {
        String note = node.name() + " is not named as the LMS names things, so it has no LMS id.";
        reading.claims().add(claim(node).noting(note));
        reading.notes().add(note);
      } else {
        reading.claims().add(claim(node));
      }
    }
    return reading;
  }

  static SubmissionFiles claim(FileNode node) {
    String label = node.isFolder() ? node.name() : EXTENSION.matcher(node.name()).replaceFirst("");
    // Two names on disk can differ in nothing but how their accents are composed.
    String owner =
        node instanceof DiskNode disk ? disk.path().toUri().toString() : node.isFolder() ? "/" : "";
    return new SubmissionFiles(
        "/" + node.name() + "/" + owner,
        label,
        Student.UNKNOWN,
        SubmissionFiles.Attempt.ONLY,
        SubmittedPath.whole(node));
  }

  static boolean isPaperwork(FileNode node) {
    return node.isFolder()
        ? node.name().equals("META-INF")
        : PAPERWORK.matcher(node.name()).matches();
  }

  static String notGraded(FileNode node) {
    return node.name() + " is not a submission, and was not graded.";
  }
}
