package taba.grader.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import taba.grader.intake.lms.StudentUpload;
import taba.grader.model.Student;

/** Groups a download's uploads into one submission for each student. */
final class SubmissionGrouper {
  private SubmissionGrouper() {}

  /** Returns the submissions in order of name, and adds lines for the batch summary to notes. */
  static List<PackedSubmission> group(
      List<StudentUpload> uploads, SolutionFinder finder, List<String> notes) {
    Map<String, List<StudentUpload>> byOwner =
        uploads.stream()
            .collect(
                Collectors.groupingBy(StudentUpload::owner, TreeMap::new, Collectors.toList()));
    List<List<StudentUpload>> students = List.copyOf(byOwner.values());
    List<StudentUpload> newest =
        students.stream().map(own -> AttemptSelector.select(own, finder)).toList();
    List<String> names = ReportNames.unique(newest);
    List<PackedSubmission> entries = new ArrayList<>();
    List<String> summary = new ArrayList<>();
    Map<String, String> firstWithId = new HashMap<>();
    for (int at = 0; at < students.size(); at++) {
      StudentUpload upload = newest.get(at);
      String name = names.get(at);
      String id = upload.student().id();
      if (upload.student().lms() == Student.Lms.BRIGHTSPACE) {
        String first = firstWithId.putIfAbsent(String.valueOf(id), name);
        if (first != null) {
          summary.add(
              "%s and %s have the same number, %s. They are graded apart; check that they are two students."
                  .formatted(first, name, id));
        }
      }
      if (upload.student().lms() == Student.Lms.NONE && !name.equals(upload.label())) {
        summary.add(upload.parts().get(0).node().name() + " is reported as " + name + ".");
      }
      // Only Gradescope lists each member of a group, and names the attempt after their one folder.
      String team =
          upload.student().lms() == Student.Lms.GRADESCOPE ? upload.attempt().description() : null;
      entries.add(
          new PackedSubmission(
              name,
              upload.student(),
              upload.parts(),
              upload.notes(),
              upload.attempt().time(),
              team));
    }
    summary.stream().sorted().forEach(notes::add);
    entries.sort(Comparator.comparing(PackedSubmission::name));
    return entries;
  }
}
