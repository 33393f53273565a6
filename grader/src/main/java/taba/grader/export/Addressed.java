package taba.grader.export;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import taba.grader.export.Summary.Topic;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.Student;

/** A submission with the id under which a system takes it. */
record Addressed(Standing standing, String id) {

  /** Those whose id in that system the download itself gave. */
  static List<Addressed> byDownload(ClassResults results, Student.Lms lms, Summary summary) {
    List<Addressed> all = new ArrayList<>();
    for (Standing standing : results.standings()) {
      Student student = standing.student();
      String id = student.lms() == lms && student.id() != null ? student.id() : "";
      all.add(new Addressed(standing, id.matches("\\d+") ? id : ""));
    }
    if (results.standings().stream().anyMatch(one -> Labels.anonymous(one.student()))) {
      summary.note(Labels.ANONYMOUS);
    }
    if (results.standings().stream().anyMatch(one -> one.student().lms() != lms)) {
      summary.note("For submissions that were not downloaded from " + lms.id() + ", add --roster.");
    }
    return usable(all, summary);
  }

  /** Without those whose id is empty, or is shared so that one score would undo another. */
  static List<Addressed> usable(List<Addressed> all, Summary summary) {
    Map<String, Long> uses = all.stream().collect(groupingBy(Addressed::id, counting()));
    List<Addressed> usable = new ArrayList<>();
    for (Addressed one : all) {
      if (one.id.isEmpty()) {
        summary.add(Topic.NO_ID, Labels.scored(one.standing));
      } else if (uses.getOrDefault(one.id, 0L) > 1) {
        summary.add(Topic.AMBIGUOUS, Labels.scored(one.standing) + ", shares the id " + one.id);
      } else {
        usable.add(one);
      }
    }
    return usable;
  }
}
