package taba.grader.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import taba.grader.export.Gradebook.Column;
import taba.grader.export.Matching.Match;
import taba.grader.export.Summary.Topic;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Standing;

/** The points that are due in one column of a gradebook. */
record Grades(Gradebook book, Column column, List<Grade> grades) {
  record Grade(Standing standing, Person person, BigDecimal points) {}

  static Grades of(ClassResults results, Gradebook book, Request request, Summary summary) {
    Column column = ColumnChoice.of(book, results.title(), request.column());
    book.requirePoints(column);
    summary.note("The column is \"" + book.sheet().header().get(column.index()) + "\".");
    Function<Standing, BigDecimal> scale = Scale.of(results, column, request.scaling(), summary);
    List<Grade> grades = new ArrayList<>();
    for (Match match : Matching.of(results, book, summary)) {
      Grade grade = new Grade(match.standing(), match.person(), scale.apply(match.standing()));
      Optional<String> protection = book.protection(grade.person, column);
      if (protection.isPresent()) {
        summary.add(
            Topic.PROTECTED,
            Labels.scored(grade.standing)
                + ", "
                + grade.person.label()
                + " is "
                + protection.get());
      } else {
        remark(grade, column, summary);
        grades.add(grade);
      }
    }
    return new Grades(book, column, grades);
  }

  private static void remark(Grade grade, Column column, Summary summary) {
    String old = grade.person.row().get(column.index());
    String points = Figure.plain(grade.points);
    if (!old.matches("(?i)|-|Needs Grading.*") && !holds(old, grade.points)) {
      summary.add(Topic.REPLACED, grade.person.label() + ": " + old + " becomes " + points);
    }
    if (Figure.parse(column.maximum())
        .filter(m -> grade.points.compareTo(m.value()) > 0)
        .isPresent()) {
      summary.add(Topic.ABOVE_MAXIMUM, grade.person.label() + ": " + points);
    }
  }

  private static boolean holds(String cell, BigDecimal points) {
    return Figure.parse(cell).filter(old -> old.value().compareTo(points) == 0).isPresent();
  }

  /** The sheet with these grades in it. */
  byte[] filledIn() {
    Figure style = style();
    Map<Row, String> cells = new HashMap<>();
    for (Grade grade : grades) {
      if (!holds(grade.person.row().get(column.index()), grade.points)) {
        cells.put(grade.person.row(), style.spell(grade.points));
      }
    }
    return book.sheet().with(column.index(), cells);
  }

  /** The nearest number that has decimals. Without one, a point is what most systems take. */
  private Figure style() {
    return Stream.concat(Stream.of(column), book.columns().stream())
        .flatMap(one -> Stream.concat(Stream.of(one.maximum()), book.sheet().cells(one.index())))
        .flatMap(text -> Figure.parse(text).stream())
        .filter(figure -> !figure.mark().isEmpty())
        .findFirst()
        .orElse(Figure.PLAIN);
  }
}
