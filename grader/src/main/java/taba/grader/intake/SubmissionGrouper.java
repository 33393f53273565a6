package taba.grader.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import taba.grader.intake.lms.SubmissionFiles;
import taba.grader.model.Student;

/** Gathers claims into one entry for each student. */
final class SubmissionGrouper {
  private SubmissionGrouper() {}

  /** The entries in order of name. What the summary should say is added to the notes. */
  static List<PackedSubmission> call(List<SubmissionFiles> claims, List<String> notes) {
    Map<String, List<SubmissionFiles>> byOwner =
        claims.stream()
            .collect(
                Collectors.groupingBy(SubmissionFiles::owner, TreeMap::new, Collectors.toList()));
    List<List<SubmissionFiles>> students = List.copyOf(byOwner.values());
    List<SubmissionFiles> newest = students.stream().map(SubmissionGrouper::newest).toList();
    List<String> names = ReportNames.unique(newest);
    List<PackedSubmission> entries = new ArrayList<>();
    List<String> summary = new ArrayList<>();
    for (int at = 0; at < students.size(); at++) {
      SubmissionFiles claim = newest.get(at);
      String name = names.get(at);
      List<String> own = new ArrayList<>(claim.notes());
      long attempts =
          students.get(at).stream().map(each -> each.attempt().order()).distinct().count();
      if (attempts > 1) {
        String note =
            "Of %s attempts the newest (%s) counts."
                .formatted(attempts, claim.attempt().description());
        own.add(note);
        summary.add(name + ": " + note);
      }
      if (claim.student().lms() == Student.Lms.NONE && !name.equals(claim.label())) {
        summary.add(claim.parts().get(0).node().name() + " is reported as " + name + ".");
      }
      entries.add(new PackedSubmission(name, claim.student(), claim.parts(), own));
    }
    summary.stream().sorted().forEach(notes::add);
    entries.sort(Comparator.comparing(PackedSubmission::name));
    return entries;
  }

  /** All that belongs to one student's newest attempt, as one claim. */
  private static SubmissionFiles newest(List<SubmissionFiles> claims) {
    SubmissionFiles last =
        claims.stream().max(Comparator.comparing(claim -> claim.attempt().order())).orElseThrow();
    List<SubmissionFiles> same =
        claims.stream()
            .filter(claim -> claim.attempt().order().equals(last.attempt().order()))
            .toList();
    Student student = last.student();
    boolean late = same.stream().anyMatch(claim -> claim.student().late());
    return new SubmissionFiles(
        last.owner(),
        last.label(),
        new Student(student.lms(), student.id(), student.name(), late),
        last.attempt(),
        same.stream().flatMap(claim -> claim.parts().stream()).toList(),
        same.stream().flatMap(claim -> claim.notes().stream()).distinct().toList());
  }
}
