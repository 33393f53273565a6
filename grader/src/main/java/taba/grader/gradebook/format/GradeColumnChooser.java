package taba.grader.gradebook.format;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.format.GradebookSheet.Column;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.model.UsageException;

/** Decides which of a gradebook's columns the scores go in. */
final class GradeColumnChooser {
  private GradeColumnChooser() {}

  static Column of(GradebookSheet book, String title, @Nullable String asked) {
    CsvSheet sheet = book.sheet();
    List<Column> columns = book.columns();
    if (columns.isEmpty()) {
      throw sheet.mistake(
          sheet.header(),
          "There is no column for points. Create the assignment in the gradebook, graded in points,"
              + " and download the sheet again.");
    }
    if (asked == null && columns.size() == 1) {
      return columns.get(0);
    }
    String wanted = asked == null ? title : asked;
    List<Predicate<Column>> tests =
        List.of(
            column -> heading(sheet, column).equals(wanted),
            column -> same(column.title(), wanted) || same(heading(sheet, column), wanted));
    for (Predicate<Column> test : tests) {
      List<Column> found = columns.stream().filter(test).toList();
      if (found.size() == 1) {
        return found.get(0);
      } else if (found.size() > 1) {
        throw choose(sheet, "more than one grade column", wanted, found);
      }
    }
    throw choose(sheet, "no grade column", wanted, columns);
  }

  /** Word by word, so that "Lab 1.2" is not "Lab 12". */
  private static boolean same(String one, String other) {
    return !NameNormalizer.words(one).isEmpty()
        && NameNormalizer.words(one).equals(NameNormalizer.words(other));
  }

  private static String heading(CsvSheet sheet, Column column) {
    return sheet.header().get(column.index());
  }

  private static UsageException choose(
      CsvSheet sheet, String problem, String wanted, List<Column> choices) {
    return new UsageException(
        sheet.file()
            + " has "
            + problem
            + " called \""
            + wanted
            + "\". Name one of these with --column:"
            + choices.stream()
                .map(column -> "\n  " + ExportSummary.oneLine(heading(sheet, column)))
                .collect(joining()));
  }
}
