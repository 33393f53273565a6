package taba.grader.gradebook.format;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.format.GradebookSheet.GradeColumn;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;

/** Chooses the gradebook column that receives the scores. */
final class GradeColumnChooser {
  private GradeColumnChooser() {}

  static GradeColumn of(GradebookSheet gradebook, String title, @Nullable String asked) {
    CsvSheet sheet = gradebook.sheet();
    List<GradeColumn> columns = gradebook.columns();
    if (columns.isEmpty()) {
      throw sheet.errorAt(
          sheet.header(),
          "There is no column for points. Create the assignment in the gradebook, graded in points,"
              + " and download the sheet again.");
    }
    if (asked == null && columns.size() == 1) {
      return columns.get(0);
    }
    String wanted = asked == null ? title : asked;
    List<Predicate<GradeColumn>> tests =
        List.of(
            column -> heading(sheet, column).equals(wanted),
            column -> same(column.title(), wanted) || same(heading(sheet, column), wanted));
    for (Predicate<GradeColumn> test : tests) {
      List<GradeColumn> found = columns.stream().filter(test).toList();
      if (found.size() == 1) {
        return found.get(0);
      } else if (found.size() > 1) {
        throw choose(sheet, "more than one grade column", wanted, found);
      }
    }
    throw choose(sheet, "no grade column", wanted, columns);
  }

  /**
   * Whether one title holds the other. An assignment without a title of its own fits any column.
   */
  static boolean isFor(GradeColumn column, String title) {
    List<String> ours = NameNormalizer.words(title);
    List<String> theirs = NameNormalizer.words(column.title());
    return title.equals(Assignment.DEFAULT_TITLE)
        || Collections.indexOfSubList(ours, theirs) >= 0
        || Collections.indexOfSubList(theirs, ours) >= 0;
  }

  /** Word by word, so that "Lab 1.2" is not "Lab 12". */
  private static boolean same(String one, String other) {
    return !NameNormalizer.words(one).isEmpty()
        && NameNormalizer.words(one).equals(NameNormalizer.words(other));
  }

  private static String heading(CsvSheet sheet, GradeColumn column) {
    return sheet.header().get(column.index());
  }

  private static UsageException choose(
      CsvSheet sheet, String problem, String wanted, List<GradeColumn> choices) {
    String list =
        choices.stream()
            .map(column -> "\n  " + ExportSummary.oneLine(heading(sheet, column)))
            .collect(joining());
    return new UsageException(
        "%s has %s called \"%s\". Name one of these with --column:%s"
            .formatted(sheet.file(), problem, wanted, list));
  }
}
