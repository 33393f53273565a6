package taba.grader.gradebook.format;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.sheet.SheetNumber;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;

/** The body of Canvas's request to grade many submissions of one assignment. */
public final class CanvasJson {
  private static final BigDecimal PERCENT = BigDecimal.valueOf(100);

  private CanvasJson() {}

  /** By the download's ids. Canvas's maximum is unknown, but Canvas can apply a percentage. */
  public static ExportFile of(BatchResults results, Scaling scaling, ExportSummary summary) {
    List<LmsRecipient> students = LmsRecipient.byDownload(results, Student.Lms.CANVAS, summary);
    summary.note(
        "Without --roster, excused students cannot be told apart: a grade ends the excuse.");
    if (scaling == Scaling.PROPORTIONAL) {
      summary.note("The grades are percentages, which Canvas turns into its own points.");
      return body(
          students, standing -> SheetNumber.plain(ScoreScaler.share(standing, PERCENT)) + "%");
    }
    summary.note(
        "The grades are points out of "
            + SheetNumber.plain(results.standings().get(0).maxScore())
            + ". If the assignment in Canvas has another maximum, add --scale.");
    return body(students, standing -> SheetNumber.plain(standing.score()));
  }

  /** The same grades as would go in the gradebook's sheet. */
  public static ExportFile of(ColumnGrades due, ExportSummary summary) {
    Map<String, String> points = new HashMap<>();
    due.grades().forEach(g -> points.put(g.standing().submission(), SheetNumber.plain(g.points())));
    List<LmsRecipient> students =
        due.grades().stream().map(g -> new LmsRecipient(g.standing(), g.person().id())).toList();
    return body(
        LmsRecipient.usable(students, summary),
        standing -> points.getOrDefault(standing.submission(), ""));
  }

  private static ExportFile body(
      List<LmsRecipient> students, Function<SubmissionScore, String> grade) {
    return JsonUpload.of(
        students.size(),
        json -> {
          json.writeStartObject();
          json.writeObjectFieldStart("grade_data");
          for (LmsRecipient student : students) {
            json.writeObjectFieldStart(student.id());
            json.writeStringField("posted_grade", grade.apply(student.standing()));
            json.writeStringField("text_comment", ExportMessages.comment(student.standing()));
            json.writeEndObject();
          }
          json.writeEndObject();
          json.writeEndObject();
        });
  }
}
