package taba.grader.gradebook.format;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.ExportSummary.Topic;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;

/** A submission with the id under which a system takes it. */
record LmsRecipient(SubmissionScore standing, String id) {

  /** Those whose id in that system the download itself gave. */
  static List<LmsRecipient> byDownload(
      BatchResults results, Student.Lms lms, ExportSummary summary) {
    List<LmsRecipient> all = new ArrayList<>();
    for (SubmissionScore standing : results.standings()) {
      Student student = standing.student();
      String id = student.lms() == lms && student.id() != null ? student.id() : "";
      all.add(new LmsRecipient(standing, id.matches("\\d+") ? id : ""));
    }
    if (results.standings().stream().anyMatch(one -> ExportMessages.anonymous(one.student()))) {
      summary.note(ExportMessages.ANONYMOUS);
    }
    if (results.standings().stream().anyMatch(one -> one.student().lms() != lms)) {
      summary.note("For submissions that were not downloaded from " + lms.id() + ", add --roster.");
    }
    return usable(all, summary);
  }

  /** Without those whose id is empty, or is shared so that one score would undo another. */
  static List<LmsRecipient> usable(List<LmsRecipient> all, ExportSummary summary) {
    Map<String, Long> uses = all.stream().collect(groupingBy(LmsRecipient::id, counting()));
    List<LmsRecipient> usable = new ArrayList<>();
    for (LmsRecipient one : all) {
      if (one.id.isEmpty()) {
        summary.add(Topic.NO_ID, ExportMessages.scored(one.standing));
      } else if (uses.getOrDefault(one.id, 0L) > 1) {
        summary.add(
            Topic.AMBIGUOUS, ExportMessages.scored(one.standing) + ", shares the id " + one.id);
      } else {
        usable.add(one);
      }
    }
    return usable;
  }
}
