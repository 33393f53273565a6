package taba.grader.gradebook.policy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.SpellingSuggester;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.gradebook.sheet.SheetReader;
import taba.grader.gradebook.sheet.SheetRow;
import taba.grader.model.StatedTime;
import taba.grader.model.UsageException;
import taba.grader.support.Numbers;

/**
 * The instructor's adjustments, as read from a sheet.
 *
 * @param file its absolute path
 * @param ignored the headings of columns that mean nothing to taba
 */
record AdjustmentSheet(String file, List<Adjustment> rows, List<String> ignored) {
  private static final int MAX_DECIMALS = 4;
  private static final List<String> COLUMNS =
      List.of("student", "submission", "exercise", "score", "due", "submitted", "reason");

  /** Words that are likelier a column of ours under another name than one of the instructor's. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "points",
          "score",
          "grade",
          "score",
          "total",
          "score",
          "duedate",
          "due",
          "deadline",
          "due",
          "extension",
          "due",
          "folder",
          "submission");

  static AdjustmentSheet read(Path file) {
    CsvSheet sheet =
        SheetReader.readWithHeading(
            file,
            "student",
            "The first row names the columns: " + String.join(", ", COLUMNS) + ".");
    List<String> ignored = otherColumns(sheet);
    List<Adjustment> rows = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    for (SheetRow row : sheet.body()) {
      try {
        rows.add(adjustment(sheet, row));
      } catch (UsageException mistake) {
        errors.add(String.valueOf(mistake.getMessage()));
      }
    }
    if (!errors.isEmpty()) {
      throw new UsageException(String.join("\n", errors));
    }
    return new AdjustmentSheet(file.toAbsolutePath().normalize().toString(), rows, ignored);
  }

  private static List<String> otherColumns(CsvSheet sheet) {
    List<String> ignored = new ArrayList<>();
    for (int column : sheet.columns().toList()) {
      String heading = sheet.header().get(column);
      String folded = NameNormalizer.folded(heading);
      if (COLUMNS.contains(folded) && sheet.columns(heading).size() > 1) {
        throw sheet.errorAt(
            sheet.header(), "There are two columns called " + heading + ". Remove one.");
      } else if (!COLUMNS.contains(folded)
          && sheet.cells(column).anyMatch(cell -> !cell.isEmpty())) {
        Optional<String> meant =
            Optional.ofNullable(SYNONYMS.get(folded))
                .or(() -> SpellingSuggester.nearest(folded, COLUMNS))
                .filter(ours -> !folded.isEmpty() && sheet.column(ours).isEmpty());
        if (meant.isPresent()) {
          throw sheet.errorAt(
              sheet.header(),
              "Unknown column \"" + heading + "\". Did you mean " + meant.get() + "?");
        }
        ignored.add(heading.isEmpty() ? "number " + (column + 1) : heading);
      }
    }
    return ignored;
  }

  private static Adjustment adjustment(CsvSheet sheet, SheetRow row) {
    Adjustment adjustment =
        new Adjustment(
            row.line(),
            cell(sheet, row, "student"),
            cell(sheet, row, "submission"),
            cell(sheet, row, "exercise").toLowerCase(Locale.ROOT),
            score(sheet, row),
            time(sheet, row, "due"),
            time(sheet, row, "submitted"),
            cell(sheet, row, "reason").replaceAll("\\s+", " "));
    if (adjustment.student().isEmpty() || adjustment.students().isEmpty()) {
      throw sheet.errorAt(row, "The student is blank. Fill it in, or remove the row.");
    } else if (!adjustment.exercise().isEmpty()
        && adjustment.score() == null
        && adjustment.due() != null) {
      throw sheet.errorAt(
          row, "A due date holds for the whole submission. Leave the exercise blank.");
    }
    return adjustment;
  }

  private static @Nullable String score(CsvSheet sheet, SheetRow row) {
    String text = Normalizer.normalize(cell(sheet, row, "score"), Normalizer.Form.NFKC);
    if (text.isEmpty()) {
      return null;
    } else if (!text.matches("(\\d{1,9}([.,]\\d{0,99})?|[.,]\\d{1,99})([eE][-+]\\d\\d)?")
        || text.matches("[1-9]\\d*,000")) {
      throw sheet.errorAt(
          row,
          "The score \""
              + text
              + "\" is not a number of points. Write the new score itself, as in 7.5.");
    }
    return Numbers.plain(
        new BigDecimal(text.replace(',', '.')).setScale(MAX_DECIMALS, RoundingMode.HALF_UP));
  }

  private static @Nullable StatedTime time(CsvSheet sheet, SheetRow row, String heading) {
    String text = cell(sheet, row, heading);
    return text.isEmpty()
        ? null
        : StatedTime.parse(text)
            .map(StatedTime::inexact)
            .orElseThrow(
                () ->
                    sheet.errorAt(
                        row,
                        "\"" + text + "\" is not a date, or could mean two. " + StatedTime.ADVICE));
  }

  private static String cell(CsvSheet sheet, SheetRow row, String heading) {
    return row.get(sheet.column(heading).orElse(-1));
  }
}
