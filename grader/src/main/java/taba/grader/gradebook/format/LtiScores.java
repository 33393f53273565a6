package taba.grader.gradebook.format;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.RosterMatcher;
import taba.grader.gradebook.sheet.SheetNumber;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;

/** Scores for LTI's Assignment and Grade Services: an array with one request body a student. */
public final class LtiScores {
  /** The fraction is required even when it is zero. */
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private LtiScores() {}

  public static ExportFile of(
      BatchResults results, LtiRoster roster, Instant now, ExportSummary summary) {
    List<LmsRecipient> students =
        RosterMatcher.of(results, roster, summary).stream()
            .map(m -> new LmsRecipient(m.standing(), m.person().row().get(roster.userId())))
            .toList();
    return scores(LmsRecipient.usable(students, summary), now);
  }

  /** Of the systems' own ids only Canvas's are taken in place of an LTI user id. */
  public static ExportFile of(BatchResults results, Instant now, ExportSummary summary) {
    List<SubmissionScore> standings = results.standings();
    if (standings.stream().allMatch(one -> one.student().lms() == Student.Lms.NONE)) {
      summary.note(
          "Each userId is the submission's name. If that is not the LTI id, add --roster.");
      return scores(
          standings.stream().map(one -> new LmsRecipient(one, one.submission())).toList(), now);
    }
    return scores(LmsRecipient.byDownload(results, Student.Lms.CANVAS, summary), now);
  }

  private static ExportFile scores(List<LmsRecipient> students, Instant now) {
    return JsonUpload.of(
        students.size(),
        json -> {
          json.writeStartArray();
          for (LmsRecipient student : students) {
            json.writeStartObject();
            json.writeStringField("userId", student.id());
            json.writeFieldName("scoreGiven");
            json.writeNumber(SheetNumber.plain(student.standing().score()));
            json.writeFieldName("scoreMaximum");
            json.writeNumber(SheetNumber.plain(student.standing().maxScore()));
            json.writeStringField("comment", ExportMessages.comment(student.standing()));
            json.writeStringField("activityProgress", "Completed");
            json.writeStringField("gradingProgress", "FullyGraded");
            json.writeStringField("timestamp", TIMESTAMP.format(now));
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }
}
