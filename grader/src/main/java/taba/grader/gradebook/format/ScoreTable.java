package taba.grader.gradebook.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.sheet.SheetNumber;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;

/** Every submission's scores as plain CSV. */
public final class ScoreTable {
  /** Where semicolons are the custom, a spreadsheet starts a cell after each, quotes or not. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*[-=+@＝＋－＠])");

  private ScoreTable() {}

  public static ExportFile of(BatchResults results) {
    List<String> header =
        new ArrayList<>(List.of("submission", "id", "name", "late", "score", "maxScore"));
    results.standings().get(0).exercises().forEach(mark -> header.add(mark.id()));
    return new ExportFile(
        results.standings().size(),
        out -> {
          Writer writer = new OutputStreamWriter(out, UTF_8);
          writer.write('\uFEFF'); // Without the mark, Excel misreads every accent.
          CSVPrinter csv = new CSVPrinter(writer, CSVFormat.RFC4180);
          csv.printRecord(header);
          for (SubmissionScore standing : results.standings()) {
            csv.printRecord(row(standing));
          }
          csv.flush();
        });
  }

  private static List<String> row(SubmissionScore standing) {
    List<String> row = new ArrayList<>();
    row.add(text(standing.submission()));
    row.add(text(standing.student().id()));
    row.add(text(standing.student().name()));
    row.add(String.valueOf(standing.student().late()));
    row.add(SheetNumber.plain(standing.score()));
    row.add(SheetNumber.plain(standing.maxScore()));
    standing.exercises().stream()
        .map(ExerciseScore::score)
        .map(SheetNumber::plain)
        .forEach(row::add);
    return row;
  }

  private static String text(@Nullable String text) {
    return text == null ? "" : FORMULA.matcher(ExportSummary.oneLine(text)).replaceAll("$1'");
  }
}
