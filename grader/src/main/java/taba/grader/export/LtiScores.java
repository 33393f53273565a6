package taba.grader.export;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.Student;

/** Scores for LTI's Assignment and Grade Services: an array with one request body a student. */
final class LtiScores {
  /** The fraction is required even when it is zero. */
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private LtiScores() {}

  static Upload of(ClassResults results, LtiRoster roster, Instant now, Summary summary) {
    List<Addressed> students =
        Matching.of(results, roster, summary).stream()
            .map(m -> new Addressed(m.standing(), m.person().row().get(roster.userId())))
            .toList();
    return scores(Addressed.usable(students, summary), now);
  }

  /** Of the systems' own ids only Canvas's are taken in place of an LTI user id. */
  static Upload of(ClassResults results, Instant now, Summary summary) {
    List<Standing> standings = results.standings();
    if (standings.stream().allMatch(one -> one.student().lms() == Student.Lms.NONE)) {
      summary.note(
          "Each userId is the submission's name. If that is not the LTI id, add --roster.");
      return scores(
          standings.stream().map(one -> new Addressed(one, one.submission())).toList(), now);
    }
    return scores(Addressed.byDownload(results, Student.Lms.CANVAS, summary), now);
  }

  private static Upload scores(List<Addressed> students, Instant now) {
    return JsonUpload.of(
        students.size(),
        json -> {
          json.writeStartArray();
          for (Addressed student : students) {
            json.writeStartObject();
            json.writeStringField("userId", student.id());
            json.writeFieldName("scoreGiven");
            json.writeNumber(Figure.plain(student.standing().score()));
            json.writeFieldName("scoreMaximum");
            json.writeNumber(Figure.plain(student.standing().maxScore()));
            json.writeStringField("comment", Labels.comment(student.standing()));
            json.writeStringField("activityProgress", "Completed");
            json.writeStringField("gradingProgress", "FullyGraded");
            json.writeStringField("timestamp", TIMESTAMP.format(now));
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }
}
