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
      return body(students, one -> Numbers.plain(ScoreScaler.share(one.scored(), PERCENT)) + "%");
    }
    summary.note(
        "The grades are points out of "
            + Numbers.plain(results.submissions().get(0).maxScore())
            + ". If the assignment in Canvas has another maximum, add --scale.");
    return body(students, one -> Numbers.plain(one.scored().score()));
  }

  /** The same grades as would go in the gradebook's sheet. */
  public static ExportFile of(ColumnGrades grades, ExportSummary summary) {
    Map<String, String> points = new HashMap<>();
    grades.grades().forEach(g -> points.put(g.entry().id(), Numbers.plain(g.points())));
    List<LmsRecipient> students =
        grades.grades().stream().map(g -> new LmsRecipient(g.scored(), g.entry().id())).toList();
    return body(LmsRecipient.usable(students, summary), one -> points.getOrDefault(one.id(), ""));
  }

  private static ExportFile body(
      List<LmsRecipient> students, Function<LmsRecipient, String> grade) {
    ObjectNode body = JsonNodeFactory.instance.objectNode();
    ObjectNode grades = body.putObject("grade_data");
    Map<String, Integer> recipients = new HashMap<>();
    students.forEach(one -> recipients.merge(one.scored().submission(), 1, Integer::sum));
    for (LmsRecipient student : students) {
      grades
          .putObject(student.id())
          .put("posted_grade", grade.apply(student))
          .put("text_comment", ExportMessages.comment(student.scored()))
          // Canvas copies the comment to the group, unless each member is sent their own here.
          .put("group_comment", recipients.getOrDefault(student.scored().submission(), 0) == 1);
    }
    return JsonUpload.of(LmsRecipient.submissions(students), body);
  }
}
