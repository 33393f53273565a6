package taba.grader.intake.lms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Separates one student's Canvas attempts. A download has only the newest, but two downloads
 * unpacked into one folder may hold several.
 */
final class CanvasAttempts {
  /** What Canvas adds to the name of a file that the student has uploaded before. */
  private static final Pattern REPEAT =
      Pattern.compile(
          "-(?:[1-7]|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?=\\.\\w+$)");

  private CanvasAttempts() {}

  /** Numbers the attempts: a later upload of a name is newer, and so is any late file. */
  static List<StudentUpload> dated(List<StudentUpload> files) {
    Set<String> names = files.stream().map(CanvasAttempts::name).collect(Collectors.toSet());
    boolean anyLate = files.stream().anyMatch(file -> file.student().late());
    Comparator<StudentUpload> newestFirst =
        Comparator.comparing((StudentUpload file) -> file.attempt().order()).reversed();
    Map<String, Integer> uploads = new HashMap<>();
    List<StudentUpload> dated = new ArrayList<>();
    for (StudentUpload file : files.stream().sorted(newestFirst).toList()) {
      // Without a plain ex.jar, ex-1.jar and ex-2.jar are likelier two files than two uploads.
      String first = REPEAT.matcher(name(file)).replaceFirst("");
      int age = uploads.merge(names.contains(first) ? first : name(file), 1, Integer::sum) - 1;
      if (anyLate && !file.student().late()) {
        age = Math.max(age, 1);
      }
      StudentUpload.Attempt attempt =
          StudentUpload.Attempt.numbered("" + (files.size() - age), name(file));
      dated.add(
          new StudentUpload(
              file.owner(), file.label(), file.student(), attempt, file.parts(), file.notes()));
    }
    return dated;
  }

  private static String name(StudentUpload file) {
    return file.parts().get(0).path();
  }
}
