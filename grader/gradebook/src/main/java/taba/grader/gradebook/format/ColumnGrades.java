package taba.grader.gradebook.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import taba.grader.gradebook.format.GradebookSheet.GradeColumn;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.ExportSummary.SummaryTopic;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.roster.RosterMatcher;
import taba.grader.gradebook.roster.RosterMatcher.RosterMatch;
import taba.grader.gradebook.sheet.SheetNumber;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.support.DecodedTextFile;
import taba.grader.support.Numbers;

/** The grades to write into one column of a gradebook. */
public record ColumnGrades(
    GradebookSheet gradebook, GradeColumn column, List<StudentGrade> grades) {
  record StudentGrade(SubmissionScore scored, RosterEntry entry, BigDecimal points) {}

  public static ColumnGrades of(
      BatchResults results,
      GradebookSheet gradebook,
      ExportOptions options,
      ExportSummary summary) {
    GradeColumn column = GradeColumnChooser.of(gradebook, results.title(), options.column());
    gradebook.requirePoints(column);
    if (options.column() == null
        && gradebook.hasTitles()
        && !GradeColumnChooser.isFor(column, results.title())) {
      summary.note(
          ("Warning: the assignment is \"%s\", but the sheet's only grade column is \"%s\". Do not upload"
                  + " the file unless that is the right one; --column confirms it.")
              .formatted(results.title(), column.title()));
    }
    summary.note("The column is \"" + gradebook.sheet().header().get(column.index()) + "\".");
    Function<SubmissionScore, BigDecimal> scale =
        ScoreScaler.of(results, column, options.scaling(), summary);
    List<StudentGrade> grades = new ArrayList<>();
    for (RosterMatch match : RosterMatcher.of(results, gradebook, summary)) {
      StudentGrade grade =
          new StudentGrade(match.scored(), match.entry(), scale.apply(match.scored()));
      Optional<String> protection = gradebook.protection(grade.entry, column);
      if (protection.isPresent()) {
        String why = grade.entry.label() + " is " + protection.get();
        summary.add(SummaryTopic.PROTECTED, ExportMessages.withScore(grade.scored) + ", " + why);
      } else {
        addWarnings(grade, column, summary);
        grades.add(grade);
      }
    }
    return new ColumnGrades(gradebook, column, grades);
  }

  private static void addWarnings(StudentGrade grade, GradeColumn column, ExportSummary summary) {
    String old = grade.entry.row().get(column.index());
    String points = Numbers.plain(grade.points);
    if (!old.matches("(?i)|-|Needs Grading.*") && !holds(old, grade.points)) {
      summary.add(SummaryTopic.REPLACED, grade.entry.label() + ": " + old + " becomes " + points);
    }
    if (SheetNumber.parse(column.maximum())
        .filter(m -> grade.points.compareTo(m.value()) > 0)
        .isPresent()) {
      summary.add(SummaryTopic.ABOVE_MAXIMUM, grade.entry.label() + ": " + points);
    }
  }

  private static boolean holds(String cell, BigDecimal points) {
    return SheetNumber.parse(cell).filter(old -> old.value().compareTo(points) == 0).isPresent();
  }

  /** How many submissions the grades come from. */
  public int submissions() {
    return (int) grades.stream().map(grade -> grade.scored.submission()).distinct().count();
  }

  /** The sheet with these grades in it. */
  public DecodedTextFile filledIn() {
    SheetNumber style = style();
    Map<SheetRow, String> cells = new HashMap<>();
    for (StudentGrade grade : grades) {
      if (!holds(grade.entry.row().get(column.index()), grade.points)) {
        cells.put(grade.entry.row(), style.format(grade.points));
      }
    }
    return gradebook.sheet().with(column.index(), cells);
  }

  /** A number whose format to copy: the first with decimals, looking in this column first. */
  private SheetNumber style() {
    return Stream.concat(Stream.of(column), gradebook.columns().stream())
        .flatMap(
            one -> Stream.concat(Stream.of(one.maximum()), gradebook.sheet().cells(one.index())))
        .flatMap(text -> SheetNumber.parse(text).stream())
        .filter(number -> !number.decimalMark().isEmpty())
        .findFirst()
        .orElse(SheetNumber.PLAIN);
  }
}
