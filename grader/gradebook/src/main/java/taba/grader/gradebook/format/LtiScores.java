package taba.grader.gradebook.format;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.RosterMatcher;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;

/** Scores for LTI's Assignment and Grade Services: an array with one request body a student. */
public final class LtiScores {
  /** The fraction is required even when it is zero. */
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** Without this extension Canvas records a new attempt, handed in when the score is posted. */
  private static final String CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";

  private LtiScores() {}

  public static ExportFile of(
      BatchResults results, LtiRoster roster, Instant now, ExportSummary summary) {
    List<LmsRecipient> students =
        RosterMatcher.of(results, roster, summary).stream()
            .map(m -> new LmsRecipient(m.scored(), m.entry().row().get(roster.userId())))
            .toList();
    return scores(LmsRecipient.usable(students, summary), now);
  }

  /** Exports without a roster. Only Canvas accepts its own user id in place of an LTI user id. */
  public static ExportFile of(BatchResults results, Instant now, ExportSummary summary) {
    List<SubmissionScore> scores = results.submissions();
    if (scores.stream().allMatch(one -> one.student().lms() == Student.Lms.NONE)) {
      summary.note(
          "Each userId is the submission's name. If that is not the LTI id, or is a number, add --roster.");
      // A number may be another student's id on the platform, which would accept it.
      List<LmsRecipient> named =
          scores.stream()
              .map(
                  one ->
                      new LmsRecipient(
                          one,
                          one.submission().matches("\\d+") || LmsRecipient.needsRoster(one)
                              ? ""
                              : one.submission()))
              .toList();
      return scores(LmsRecipient.usable(named, summary), now);
    }
    return scores(LmsRecipient.byDownload(results, Student.Lms.CANVAS, summary), now);
  }

  private static ExportFile scores(List<LmsRecipient> students, Instant now) {
    ArrayNode body = JsonNodeFactory.instance.arrayNode();
    for (LmsRecipient student : students) {
      body.addObject()
          .put("userId", student.id())
          .put("scoreGiven", student.scored().score().stripTrailingZeros())
          .put("scoreMaximum", student.scored().maxScore().stripTrailingZeros())
          .put("comment", ExportMessages.comment(student.scored()))
          .put("activityProgress", "Completed")
          .put("gradingProgress", "FullyGraded")
          .put("timestamp", TIMESTAMP.format(now))
          .putObject(CANVAS_SUBMISSION)
          .put("new_submission", false);
    }
    return JsonUpload.of(LmsRecipient.submissions(students), body);
  }
}
