package taba.grader.gradebook.format;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.ExportSummary.SummaryTopic;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;

/** A scored submission with its student's id in the receiving LMS. */
record LmsRecipient(SubmissionScore scored, String id) {

  /** The submissions whose id in that LMS is known from the download. */
  static List<LmsRecipient> byDownload(
      BatchResults results, Student.Lms lms, ExportSummary summary) {
    List<LmsRecipient> all = new ArrayList<>();
    for (SubmissionScore scored : results.submissions()) {
      Student student = scored.student();
      String id = student.lms() == lms && student.id() != null ? student.id() : "";
      all.add(new LmsRecipient(scored, id.matches("\\d+") && !needsRoster(scored) ? id : ""));
    }
    if (results.submissions().stream().anyMatch(one -> ExportMessages.anonymous(one.student()))) {
      summary.note(ExportMessages.ANONYMOUS);
    }
    if (results.submissions().stream().anyMatch(one -> one.student().lms() != lms)) {
      summary.note("For submissions that were not downloaded from " + lms.id() + ", add --roster.");
    }
    if (results.submissions().stream().anyMatch(LmsRecipient::needsRoster)) {
      summary.note("For submissions that the adjustments give to other students, add --roster.");
    }
    return usable(all, summary);
  }

  /** Whether the download's id is not enough to say who gets which score. */
  static boolean needsRoster(SubmissionScore scored) {
    return scored.tied() || scored.recipients().stream().anyMatch(one -> !one.changes().isEmpty());
  }

  /** How many submissions these come from. */
  static int submissions(List<LmsRecipient> all) {
    return (int) all.stream().map(one -> one.scored.submission()).distinct().count();
  }

  /**
   * Drops and reports those whose id is empty or shared, since one score would overwrite another.
   */
  static List<LmsRecipient> usable(List<LmsRecipient> all, ExportSummary summary) {
    Map<String, Long> uses = all.stream().collect(groupingBy(LmsRecipient::id, counting()));
    List<LmsRecipient> usable = new ArrayList<>();
    for (LmsRecipient one : all) {
      if (one.id.isEmpty()) {
        summary.add(SummaryTopic.NO_ID, ExportMessages.withScore(one.scored));
      } else if (uses.getOrDefault(one.id, 0L) > 1) {
        summary.add(
            SummaryTopic.AMBIGUOUS,
            ExportMessages.withScore(one.scored) + ", shares the id " + one.id);
      } else {
        usable.add(one);
      }
    }
    return usable;
  }
}
