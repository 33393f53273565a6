package taba.grader.export;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import taba.grader.export.Request.Scaling;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.Student;

/** The body of Canvas's request to grade many submissions of one assignment. */
final class CanvasJson {
  private static final BigDecimal PERCENT = BigDecimal.valueOf(100);

  private CanvasJson() {}

  /** By the download's ids. Canvas's maximum is unknown, but Canvas can apply a percentage. */
  static Upload of(ClassResults results, Scaling scaling, Summary summary) {
    List<Addressed> students = Addressed.byDownload(results, Student.Lms.CANVAS, summary);
    summary.note(
        "Without --roster, excused students cannot be told apart: a grade ends the excuse.");
    if (scaling == Scaling.PROPORTIONAL) {
      summary.note("The grades are percentages, which Canvas turns into its own points.");
      return body(students, standing -> Figure.plain(Scale.share(standing, PERCENT)) + "%");
    }
    summary.note(
        "The grades are points out of "
            + Figure.plain(results.standings().get(0).maxScore())
            + ". If the assignment in Canvas has another maximum, add --scale.");
    return body(students, standing -> Figure.plain(standing.score()));
  }

  /** The same grades as would go in the gradebook's sheet. */
  static Upload of(Grades due, Summary summary) {
    Map<String, String> points = new HashMap<>();
    due.grades().forEach(g -> points.put(g.standing().submission(), Figure.plain(g.points())));
    List<Addressed> students =
        due.grades().stream().map(g -> new Addressed(g.standing(), g.person().id())).toList();
    return body(
        Addressed.usable(students, summary),
        standing -> points.getOrDefault(standing.submission(), ""));
  }

  private static Upload body(List<Addressed> students, Function<Standing, String> grade) {
    return JsonUpload.of(
        students.size(),
        json -> {
          json.writeStartObject();
          json.writeObjectFieldStart("grade_data");
          for (Addressed student : students) {
            json.writeObjectFieldStart(student.id());
            json.writeStringField("posted_grade", grade.apply(student.standing()));
            json.writeStringField("text_comment", Labels.comment(student.standing()));
            json.writeEndObject();
          }
          json.writeEndObject();
          json.writeEndObject();
        });
  }
}
