package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.Verdict;
import taba.grader.report.review.Exhibits;
import taba.grader.report.review.Exhibits.CodePane;
import taba.grader.report.review.Exhibits.GroupExample;
import taba.grader.report.review.StudentGroup;
import taba.grader.support.Numbers;

/** How a class divides on one exercise: by approach where it is accepted, and else by mistake. */
record ExerciseGroups(String id, List<GroupColumn> columns) {
  record GroupColumn(String heading, List<GroupRow> groups) {}

  /**
   * A group, with its example if it has one.
   *
   * @param message the example's, as HTML
   */
  record GroupRow(
      String label,
      String verdict,
      String count,
      SubmissionLinks links,
      @Nullable CodePane pane,
      String message) {}

  /** Those of the exercises that anyone attempted, in the order given. */
  static List<ExerciseGroups> of(List<String> ids, BatchResults results, Exhibits exhibits) {
    List<StudentGroup> groups = StudentGroup.of(results);
    List<ExerciseGroups> exercises = new ArrayList<>();
    for (String id : ids) {
      List<GroupRow> approaches = new ArrayList<>();
      List<GroupRow> mistakes = new ArrayList<>();
      for (StudentGroup group : groups) {
        if (group.exercise().equals(id)) {
          (group.verdict() == Verdict.ACCEPTED ? approaches : mistakes).add(row(group, exhibits));
        }
      }
      if (!approaches.isEmpty() || !mistakes.isEmpty()) {
        exercises.add(
            new ExerciseGroups(
                id,
                List.of(
                    new GroupColumn("Approaches", approaches),
                    new GroupColumn("Mistakes", mistakes))));
      }
    }
    return exercises;
  }

  private static GroupRow row(StudentGroup group, Exhibits exhibits) {
    GroupExample example =
        exhibits.examples().stream()
            .filter(
                one -> one.exercise().equals(group.exercise()) && one.label().equals(group.label()))
            .findFirst()
            .orElse(null);
    String message = example == null ? null : example.message();
    return new GroupRow(
        group.label(),
        group.verdict().id(),
        Numbers.grouped(group.submissions().size()),
        SubmissionLinks.of(group.submissions(), group.exercise()),
        example == null || example.pane().lines().isEmpty() ? null : example.pane(),
        message == null ? "" : HtmlEscaper.escapeWithCode(message));
  }
}
