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
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.support.Numbers;

/** Writes every submission's scores as plain CSV. */
public final class ScoreTable {
  /** Where a formula could start. In some locales a spreadsheet splits at every semicolon. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*[-=+@＝＋－＠])");

  private ScoreTable() {}

  public static ExportFile of(BatchResults results) {
    List<String> header =
        new ArrayList<>(List.of("submission", "id", "name", "late", "score", "maxScore"));
    results.submissions().get(0).exercises().forEach(exercise -> header.add(exercise.id()));
    return new ExportFile(
        results.submissions().size(),
        out -> {
          Writer writer = new OutputStreamWriter(out, UTF_8);
          writer.write('\uFEFF'); // Without the mark, Excel misreads every accent.
          CSVPrinter csv = new CSVPrinter(writer, CSVFormat.RFC4180);
          csv.printRecord(header);
          for (SubmissionScore scored : results.submissions()) {
            csv.printRecord(row(scored));
          }
          csv.flush();
        });
  }

  private static List<String> row(SubmissionScore scored) {
    List<String> row = new ArrayList<>();
    row.add(text(scored.submission()));
    row.add(text(scored.student().id()));
    row.add(text(scored.student().name()));
    row.add(String.valueOf(scored.student().late()));
    row.add(Numbers.plain(scored.score()));
    row.add(Numbers.plain(scored.maxScore()));
    scored.exercises().stream().map(ExerciseScore::score).map(Numbers::plain).forEach(row::add);
    return row;
  }

  private static String text(@Nullable String text) {
    return text == null ? "" : FORMULA.matcher(ExportSummary.oneLine(text)).replaceAll("$1'");
  }
}
