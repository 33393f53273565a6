package taba.grader.intake;

import java.util.regex.Pattern;
import taba.grader.model.Student;

/** The layout of last resort: each file or folder is one submission. */
final class PlainFolder {
  /** What an instructor keeps beside the submissions, and no student would hand in as work. */
  private static final Pattern PAPERWORK =
      Pattern.compile(
          "(?is)(?:readme|license)(?:\\.(?:md|txt))?|index\\.html?"
              + "|.*\\.(?:csv|tsv|xlsx?|ods|ya?ml|json)|\\.[^.]*");

  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?<=.)(?:\\.(?:jar|zip|java|tar)){0,3}\\.[a-z0-9]{1,5}\\z");

  private PlainFolder() {}

  /** Accounts for all that an LMS's layout left over. */
  static Reading complete(Reading partial) {
    Reading reading = Reading.empty();
    reading.claims().addAll(partial.claims());
    reading.notes().addAll(partial.notes());
    boolean fromLms = partial.isFromLms();
    for (Node node : partial.rest()) {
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

  static Claim claim(Node node) {
    String label = node.isFolder() ? node.name() : EXTENSION.matcher(node.name()).replaceFirst("");
    // Two names on disk can differ in nothing but how their accents are composed.
    String owner =
        node instanceof DiskNode disk ? disk.path().toUri().toString() : node.isFolder() ? "/" : "";
    return new Claim(
        "/" + node.name() + "/" + owner,
        label,
        Student.UNKNOWN,
        Claim.Attempt.ONLY,
        Part.whole(node));
  }

  static boolean isPaperwork(Node node) {
    return node.isFolder()
        ? node.name().equals("META-INF")
        : PAPERWORK.matcher(node.name()).matches();
  }

  static String notGraded(Node node) {
    return node.name() + " is not a submission, and was not graded.";
  }
}
