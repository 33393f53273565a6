package taba.grader.gradebook.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.moodle.SheetStatus;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.roster.RosterMatcher;
import taba.grader.gradebook.roster.RosterMatcher.RosterMatch;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.support.Numbers;

/** Writes every submission's scores as plain CSV. */
public final class ScoreTable {
  /** Where a formula could start. In some locales a spreadsheet splits at every semicolon. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*[-=+@＝＋－＠])");

  private static final List<String> FIRST_COLUMNS =
      List.of("submission", "id", "name", "late", "score", "maxScore");

  private ScoreTable() {}

  /** A row for each submission or, where its students are known, for each of them. */
  public static ExportFile of(BatchResults results) {
    boolean named =
        results.submissions().stream()
            .anyMatch(s -> !s.recipients().isEmpty() || s.student().login() != null);
    List<List<String>> rows = new ArrayList<>();
    for (SubmissionScore scored : results.submissions()) {
      if (scored.recipients().isEmpty()) {
        rows.add(named ? row(scored, scored.student().login()) : row(scored));
      }
      scored.recipients().forEach(one -> rows.add(row(scored.of(one), one.student())));
    }
    return table(
        results, named ? List.of("student") : List.of(), rows, results.submissions().size());
  }

  /** A row for each student of the roster who has a score, with keys that an import can match. */
  public static ExportFile of(BatchResults results, Roster roster, ExportSummary summary) {
    List<RosterMatch> matches = RosterMatcher.of(results, roster, summary);
    List<List<String>> rows = new ArrayList<>();
    for (RosterMatch match : matches) {
      RosterEntry entry = match.entry();
      List<String> row =
          row(
              match.scored(),
              entry.email().orElse(""),
              entry.username().orElse(""),
              entry.numbers().stream().findFirst().orElse(""));
      if (match.scored().policy() == null
          && roster.status(entry).filter(SheetStatus::late).isPresent()) {
        row.set(FIRST_COLUMNS.indexOf("late"), "true");
      }
      rows.add(row);
    }
    if (roster instanceof MoodleWorksheet || roster instanceof MoodleGradebook) {
      summary.note(
          "To import it into Moodle's gradebook, map email to \"Email address\" and score to the grade item.");
      summary.note(ExportMessages.MOODLE_LOCKS);
    }
    int submissions =
        (int) matches.stream().map(match -> match.scored().submission()).distinct().count();
    return table(results, List.of("email", "username", "number"), rows, submissions);
  }

  private static ExportFile table(
      BatchResults results, List<String> keys, List<List<String>> rows, int submissions) {
    List<String> header = new ArrayList<>(FIRST_COLUMNS);
    results.submissions().get(0).exercises().forEach(exercise -> header.add(exercise.id()));
    header.addAll(keys);
    return new ExportFile(
        submissions,
        out -> {
          Writer writer = new OutputStreamWriter(out, UTF_8);
          writer.write('\uFEFF'); // Without the mark, Excel misreads every accent.
          CSVPrinter csv = new CSVPrinter(writer, CSVFormat.RFC4180);
          csv.printRecord(header);
          csv.printRecords(rows);
          csv.flush();
        });
  }

  private static List<String> row(SubmissionScore scored, @Nullable String... keys) {
    List<String> row = new ArrayList<>();
    row.add(text(scored.submission()));
    row.add(text(scored.student().id()));
    row.add(text(scored.student().name()));
    row.add(String.valueOf(scored.late()));
    row.add(Numbers.plain(scored.score()));
    row.add(Numbers.plain(scored.maxScore()));
    scored.exercises().stream().map(ExerciseScore::score).map(Numbers::plain).forEach(row::add);
    Arrays.stream(keys).map(ScoreTable::text).forEach(row::add);
    return row;
  }

  private static String text(@Nullable String text) {
    return text == null ? "" : FORMULA.matcher(ExportSummary.oneLine(text)).replaceAll("$1'");
  }
}
