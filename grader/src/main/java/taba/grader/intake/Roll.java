package taba.grader.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import taba.grader.model.Student;

/** Gathers claims into one entry for each student. */
final class Roll {
  private Roll() {}

  /** The entries in order of name. What the summary should say is added to the notes. */
  static List<Entry> call(List<Claim> claims, List<String> notes) {
    Map<String, List<Claim>> byOwner =
        claims.stream()
            .collect(Collectors.groupingBy(Claim::owner, TreeMap::new, Collectors.toList()));
    List<List<Claim>> students = List.copyOf(byOwner.values());
    List<Claim> newest = students.stream().map(Roll::newest).toList();
    List<String> names = ReportNames.unique(newest);
    List<Entry> entries = new ArrayList<>();
    List<String> summary = new ArrayList<>();
    for (int at = 0; at < students.size(); at++) {
      Claim claim = newest.get(at);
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
      entries.add(new Entry(name, claim.student(), claim.parts(), own));
    }
    summary.stream().sorted().forEach(notes::add);
    entries.sort(Comparator.comparing(Entry::name));
    return entries;
  }

  /** All that belongs to one student's newest attempt, as one claim. */
  private static Claim newest(List<Claim> claims) {
    Claim last =
        claims.stream().max(Comparator.comparing(claim -> claim.attempt().order())).orElseThrow();
    List<Claim> same =
        claims.stream()
            .filter(claim -> claim.attempt().order().equals(last.attempt().order()))
            .toList();
    Student student = last.student();
    boolean late = same.stream().anyMatch(claim -> claim.student().late());
    return new Claim(
        last.owner(),
        last.label(),
        new Student(student.lms(), student.id(), student.name(), late),
        last.attempt(),
        same.stream().flatMap(claim -> claim.parts().stream()).toList(),
        same.stream().flatMap(claim -> claim.notes().stream()).distinct().toList());
  }
}
