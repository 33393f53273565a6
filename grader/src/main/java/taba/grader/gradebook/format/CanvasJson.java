package taba.grader.gradebook.format;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;
import taba.grader.support.Numbers;

/** Writes the body of Canvas's request to grade many submissions of one assignment. */
public final class CanvasJson {
  private static final BigDecimal PERCENT = BigDecimal.valueOf(100);

  private CanvasJson() {}

  /** Exports by the download's ids. Canvas's maximum is unknown, so scaling sends percentages. */
  public static ExportFile of(BatchResults results, Scaling scaling, ExportSummary summary) {
    List<LmsRecipient> students = LmsRecipient.byDownload(results, Student.Lms.CANVAS, summary);
    summary.note(
        "Without --roster, excused students are not known. Sending them a grade removes the excuse.");
    if (scaling == Scaling.PROPORTIONAL) {
      summary.note("The grades are percentages, which Canvas turns into its own points.");
      return body(students, scored -> Numbers.plain(ScoreScaler.share(scored, PERCENT)) + "%");
    }
    summary.note(
        "The grades are points out of "
            + Numbers.plain(results.submissions().get(0).maxScore())
            + ". If the assignment in Canvas has another maximum, add --scale.");
    return body(students, scored -> Numbers.plain(scored.score()));
  }

  /** The same grades as would go in the gradebook's sheet. */
  public static ExportFile of(ColumnGrades grades, ExportSummary summary) {
    Map<String, String> points = new HashMap<>();
    grades.grades().forEach(g -> points.put(g.scored().submission(), Numbers.plain(g.points())));
    List<LmsRecipient> students =
        grades.grades().stream().map(g -> new LmsRecipient(g.scored(), g.entry().id())).toList();
    return body(
        LmsRecipient.usable(students, summary),
        scored -> points.getOrDefault(scored.submission(), ""));
  }

  private static ExportFile body(
      List<LmsRecipient> students, Function<SubmissionScore, String> grade) {
    ObjectNode body = JsonNodeFactory.instance.objectNode();
    ObjectNode grades = body.putObject("grade_data");
    for (LmsRecipient student : students) {
      grades
          .putObject(student.id())
          .put("posted_grade", grade.apply(student.scored()))
          .put("text_comment", ExportMessages.comment(student.scored()));
    }
    return JsonUpload.of(students.size(), body);
  }
}
