package taba.grader.intake;

import java.util.ArrayList;
import java.util.Comparator;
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
  static List<PackedSubmission> group(List<StudentUpload> uploads, List<String> notes) {
    Map<String, List<StudentUpload>> byOwner =
        uploads.stream()
            .collect(
                Collectors.groupingBy(StudentUpload::owner, TreeMap::new, Collectors.toList()));
    List<List<StudentUpload>> students = List.copyOf(byOwner.values());
    List<StudentUpload> newest = students.stream().map(SubmissionGrouper::newest).toList();
    List<String> names = ReportNames.unique(newest);
    List<PackedSubmission> entries = new ArrayList<>();
    List<String> summary = new ArrayList<>();
    for (int at = 0; at < students.size(); at++) {
      StudentUpload upload = newest.get(at);
      String name = names.get(at);
      List<String> own = new ArrayList<>(upload.notes());
      long attempts =
          students.get(at).stream().map(each -> each.attempt().order()).distinct().count();
      if (attempts > 1) {
        String note =
            "Of %s attempts the newest (%s) counts."
                .formatted(attempts, upload.attempt().description());
        own.add(note);
        summary.add(name + ": " + note);
      }
      if (upload.student().lms() == Student.Lms.NONE && !name.equals(upload.label())) {
        summary.add(upload.parts().get(0).node().name() + " is reported as " + name + ".");
      }
      entries.add(new PackedSubmission(name, upload.student(), upload.parts(), own));
    }
    summary.stream().sorted().forEach(notes::add);
    entries.sort(Comparator.comparing(PackedSubmission::name));
    return entries;
  }

  /** Merges the uploads of one student's newest attempt. */
  private static StudentUpload newest(List<StudentUpload> uploads) {
    StudentUpload last =
        uploads.stream()
            .max(Comparator.comparing(upload -> upload.attempt().order()))
            .orElseThrow();
    List<StudentUpload> same =
        uploads.stream()
            .filter(upload -> upload.attempt().order().equals(last.attempt().order()))
            .toList();
    Student student = last.student();
    boolean late = same.stream().anyMatch(upload -> upload.student().late());
    return new StudentUpload(
        last.owner(),
        last.label(),
        new Student(student.lms(), student.id(), student.name(), late),
        last.attempt(),
        same.stream().flatMap(upload -> upload.parts().stream()).toList(),
        same.stream().flatMap(upload -> upload.notes().stream()).distinct().toList());
  }
}
