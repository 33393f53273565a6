package taba.grader.intake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import taba.grader.intake.lms.StudentUpload;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;

/**
 * Chooses which of one student's uploads are graded: the newest attempt that holds a solution, and
 * any other upload that is another part of the same work.
 */
final class AttemptSelector {
  /** These do not number attempts, so students hand in one piece of work in several uploads. */
  private static final Set<Lms> IN_PARTS = Set.of(Lms.CANVAS, Lms.BRIGHTSPACE);

  private AttemptSelector() {}

  /** The uploads that count, merged into one, with a note on the others. */
  static StudentUpload select(List<StudentUpload> uploads, SolutionFinder finder) {
    if (uploads.size() == 1) {
      return uploads.get(0);
    }
    SortedMap<String, List<StudentUpload>> byOrder = new TreeMap<>(Comparator.reverseOrder());
    uploads.forEach(
        u -> byOrder.computeIfAbsent(u.attempt().order(), unused -> new ArrayList<>()).add(u));
    List<List<StudentUpload>> attempts = List.copyOf(byOrder.values());
    if (attempts.size() == 1) {
      return merged(uploads);
    }
    boolean inParts = IN_PARTS.contains(uploads.get(0).student().lms());
    Map<StudentUpload, Set<String>> counting = finder.classesThatCount(uploads, inParts);
    int chosen = 0;
    Set<String> classes = new HashSet<>();
    for (int at = 0; at < attempts.size() && classes.isEmpty(); at++) {
      attempts.get(at).forEach(upload -> classes.addAll(counting.getOrDefault(upload, Set.of())));
      chosen = classes.isEmpty() ? 0 : at;
    }
    List<StudentUpload> kept = new ArrayList<>(attempts.get(chosen));
    List<String> parts = new ArrayList<>();
    int earlier = 0;
    for (List<StudentUpload> attempt : attempts.subList(chosen + 1, attempts.size())) {
      for (StudentUpload upload : attempt) {
        earlier++;
        Set<String> own = counting.getOrDefault(upload, Set.of());
        if (inParts && !own.isEmpty() && Collections.disjoint(own, classes)) {
          kept.add(upload);
          parts.add(upload.attempt().description());
        }
        classes.addAll(own);
      }
    }
    String counted = attempts.get(chosen).get(0).attempt().description();
    List<String> notes = new ArrayList<>();
    if (chosen > 0) {
      notes.add(
          "The newest upload (%s) holds no solution, so an earlier one (%s) counts."
              .formatted(attempts.get(0).get(0).attempt().description(), counted));
    } else if (parts.size() < earlier) {
      notes.add("Of %s attempts the newest (%s) counts.".formatted(attempts.size(), counted));
    }
    if (!parts.isEmpty()) {
      notes.add(
          "Also graded, since they share no class with a later upload: "
              + String.join("; ", parts)
              + ".");
    }
    StudentUpload all = merged(kept);
    notes.addAll(0, all.notes());
    return new StudentUpload(
        all.owner(), all.label(), all.student(), all.attempt(), all.parts(), notes);
  }

  /** Merges uploads, of which the first is the newest. */
  private static StudentUpload merged(List<StudentUpload> uploads) {
    StudentUpload first = uploads.get(0);
    Student student = first.student();
    boolean late = uploads.stream().anyMatch(upload -> upload.student().late());
    return new StudentUpload(
        first.owner(),
        first.label(),
        new Student(student.lms(), student.id(), student.name(), late, student.login()),
        first.attempt(),
        uploads.stream().flatMap(upload -> upload.parts().stream()).toList(),
        uploads.stream().flatMap(upload -> upload.notes().stream()).distinct().toList());
  }
}
