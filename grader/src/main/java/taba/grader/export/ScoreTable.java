package taba.grader.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Mark;
import taba.grader.model.ClassResults.Standing;

/** Every submission's scores as plain CSV. */
final class ScoreTable {
  /** Where semicolons are the custom, a spreadsheet starts a cell after each, quotes or not. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*[-=+@＝＋－＠])");

  private ScoreTable() {}

  static Upload of(ClassResults results) {
    List<String> header =
        new ArrayList<>(List.of("submission", "id", "name", "late", "score", "maxScore"));
    results.standings().get(0).exercises().forEach(mark -> header.add(mark.id()));
    return new Upload(
        results.standings().size(),
        out -> {
          Writer writer = new OutputStreamWriter(out, UTF_8);
          writer.write('\uFEFF'); // Without the mark, Excel misreads every accent.
          CSVPrinter csv = new CSVPrinter(writer, CSVFormat.RFC4180);
          csv.printRecord(header);
          for (Standing standing : results.standings()) {
            csv.printRecord(row(standing));
          }
          csv.flush();
        });
  }

  private static List<String> row(Standing standing) {
    List<String> row = new ArrayList<>();
    row.add(text(standing.submission()));
    row.add(text(standing.student().id()));
    row.add(text(standing.student().name()));
    row.add(String.valueOf(standing.student().late()));
    row.add(Figure.plain(standing.score()));
    row.add(Figure.plain(standing.maxScore()));
    standing.exercises().stream().map(Mark::score).map(Figure::plain).forEach(row::add);
    return row;
  }

  private static String text(@Nullable String text) {
    return text == null ? "" : FORMULA.matcher(Summary.oneLine(text)).replaceAll("$1'");
  }
}
