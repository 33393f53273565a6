package taba.grader.gradebook.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import taba.grader.gradebook.format.GradebookSheet.Column;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.ExportSummary.Topic;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.roster.RosterMatcher;
import taba.grader.gradebook.roster.RosterMatcher.Match;
import taba.grader.gradebook.sheet.SheetNumber;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;

/** The points that are due in one column of a gradebook. */
public record ColumnGrades(GradebookSheet book, Column column, List<Grade> grades) {
  record Grade(SubmissionScore standing, RosterEntry person, BigDecimal points) {}

  public static ColumnGrades of(
      BatchResults results, GradebookSheet book, ExportOptions request, ExportSummary summary) {
    Column column = GradeColumnChooser.of(book, results.title(), request.column());
    book.requirePoints(column);
    summary.note("The column is \"" + book.sheet().header().get(column.index()) + "\".");
    Function<SubmissionScore, BigDecimal> scale =
        ScoreScaler.of(results, column, request.scaling(), summary);
    List<Grade> grades = new ArrayList<>();
    for (Match match : RosterMatcher.of(results, book, summary)) {
      Grade grade = new Grade(match.standing(), match.person(), scale.apply(match.standing()));
      Optional<String> protection = book.protection(grade.person, column);
      if (protection.isPresent()) {
        summary.add(
            Topic.PROTECTED,
            ExportMessages.scored(grade.standing)
                + ", "
                + grade.person.label()
                + " is "
                + protection.get());
      } else {
        remark(grade, column, summary);
        grades.add(grade);
      }
    }
    return new ColumnGrades(book, column, grades);
  }

  private static void remark(Grade grade, Column column, ExportSummary summary) {
    String old = grade.person.row().get(column.index());
    String points = SheetNumber.plain(grade.points);
    if (!old.matches("(?i)|-|Needs Grading.*") && !holds(old, grade.points)) {
      summary.add(Topic.REPLACED, grade.person.label() + ": " + old + " becomes " + points);
    }
    if (SheetNumber.parse(column.maximum())
        .filter(m -> grade.points.compareTo(m.value()) > 0)
        .isPresent()) {
      summary.add(Topic.ABOVE_MAXIMUM, grade.person.label() + ": " + points);
    }
  }

  private static boolean holds(String cell, BigDecimal points) {
    return SheetNumber.parse(cell).filter(old -> old.value().compareTo(points) == 0).isPresent();
  }

  /** The sheet with these grades in it. */
  public byte[] filledIn() {
    SheetNumber style = style();
    Map<SheetRow, String> cells = new HashMap<>();
    for (Grade grade : grades) {
      if (!holds(grade.person.row().get(column.index()), grade.points)) {
        cells.put(grade.person.row(), style.spell(grade.points));
      }
    }
    return book.sheet().with(column.index(), cells);
  }

  /** The nearest number that has decimals. Without one, a point is what most systems take. */
  private SheetNumber style() {
    return Stream.concat(Stream.of(column), book.columns().stream())
        .flatMap(one -> Stream.concat(Stream.of(one.maximum()), book.sheet().cells(one.index())))
        .flatMap(text -> SheetNumber.parse(text).stream())
        .filter(figure -> !figure.mark().isEmpty())
        .findFirst()
        .orElse(SheetNumber.PLAIN);
  }
}
