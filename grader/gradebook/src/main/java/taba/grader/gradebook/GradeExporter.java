package taba.grader.gradebook;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.format.BlackboardGradebook;
import taba.grader.gradebook.format.BrightspaceGradebook;
import taba.grader.gradebook.format.CanvasGradebook;
import taba.grader.gradebook.format.CanvasJson;
import taba.grader.gradebook.format.ColumnGrades;
import taba.grader.gradebook.format.ExportFile;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.format.ExportOptions;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.gradebook.format.GradebookSheet;
import taba.grader.gradebook.format.LtiRoster;
import taba.grader.gradebook.format.LtiScores;
import taba.grader.gradebook.format.MoodleFeedback;
import taba.grader.gradebook.format.MoodleWorksheet;
import taba.grader.gradebook.format.RosterDetector;
import taba.grader.gradebook.format.ScoreTable;
import taba.grader.gradebook.moodle.SheetStatus;
import taba.grader.gradebook.policy.WorksheetTimes;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.ExportSummary.SummaryTopic;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.SheetReader;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.PolicyOutcome.Recipient;
import taba.grader.model.Student.Lms;
import taba.grader.model.UsageException;
import taba.grader.support.DecodedTextFile;
import taba.grader.support.Numbers;

/** Exports a batch's scores as one file to upload to a gradebook. */
public final class GradeExporter {
  private BatchResults results;
  private final ExportOptions options;
  private final ExportSummary summary = new ExportSummary();
  private @Nullable CsvSheet sheet;

  private GradeExporter(BatchResults results, ExportOptions options) {
    this.results = results;
    this.options = options;
  }

  /**
   * Writes the file and gives the lines to show the instructor.
   *
   * @param now the time for formats that carry one
   * @throws UsageException if nothing was written
   */
  public static List<String> export(BatchResults results, ExportOptions options, Instant now) {
    return new GradeExporter(results, options).export(now);
  }

  private List<String> export(Instant now) {
    rejectUnusedOptions();
    results
        .faults()
        .forEach(f -> summary.add(SummaryTopic.FAULT, f.submission() + ": " + f.message()));

    if (results.submissions().stream().map(GradeExporter::terms).distinct().count() > 1) {
      throw new UsageException("The results are of different assignments. Run taba grade again.");
    }
    boolean mayBeLateInLms = true;
    if (options.roster() != null
        && !results.submissions().isEmpty()
        && RosterDetector.isWorksheet(sheet())) {
      MoodleWorksheet worksheet = MoodleWorksheet.of(sheet());
      results = WorksheetTimes.apply(results, options.results(), worksheet, summary);
      mayBeLateInLms = worksheet.statuses().anyMatch(SheetStatus::late);
    }
    results.submissions().forEach(this::addPolicy);
    ExportFile upload =
        results.submissions().isEmpty() ? ExportFile.of(0, new byte[0]) : upload(now);
    if (upload.submissions() == 0) {
      throw new UsageException(
          String.join(
              "\n", summary.lines("No submission can be exported, so nothing is written.")));
    }
    addWarnings(mayBeLateInLms);
    ExportFileWriter.write(upload, options);
    int all = results.submissions().size() + results.faults().size();
    return summary.lines(
        "Exported " + upload.submissions() + " of " + all + " submissions to " + options.out());
  }

  private void addPolicy(SubmissionScore scored) {
    String what = ExportMessages.withScore(scored);
    if (scored.late() && !scored.lateDeducted()) {
      summary.add(SummaryTopic.LATE, what);
    }
    scored
        .changes()
        .forEach(
            change ->
                summary.add(SummaryTopic.ADJUSTED, scored.submission() + ": " + change.describe()));
    for (Recipient member : scored.recipients()) {
      member
          .changes()
          .forEach(
              change ->
                  summary.add(
                      SummaryTopic.ADJUSTED, member.student() + " alone: " + change.describe()));
    }
    PolicyOutcome outcome = scored.policy();
    if (outcome != null) {
      outcome
          .warnings()
          .forEach(warning -> summary.add(SummaryTopic.TO_CHECK, what + ". " + warning));
    }
  }

  private void addWarnings(boolean mayBeLateInLms) {
    boolean fromCanvas =
        results.submissions().stream().anyMatch(s -> s.student().lms() == Lms.CANVAS);
    Lms receiver =
        switch (options.format()) {
          case CANVAS, CANVAS_JSON -> Lms.CANVAS;
          case LTI -> fromCanvas ? Lms.CANVAS : Lms.NONE;
          case MOODLE -> Lms.MOODLE;
          default -> Lms.NONE;
        };
    if (mayBeLateInLms) {
      results.submissions().stream()
          .flatMap(scored -> ExportMessages.doubleDeduction(scored, receiver).stream())
          .findFirst()
          .ifPresent(summary::note);
    }
    long untimed =
        results.submissions().stream()
            .map(SubmissionScore::policy)
            .filter(
                outcome -> outcome != null && outcome.due() != null && outcome.handedIn() == null)
            .count();
    if (untimed > 0) {
      summary.note(
          "The time of handing in is not known for "
              + Numbers.count(untimed, "submission")
              + ", so nothing is taken off there.");
    }
    if (fromCanvas && receiver == Lms.CANVAS && summary.has(SummaryTopic.NO_SUBMISSION)) {
      summary.note(
          "In a group assignment, teammates are listed as without a submission. Do not give them 0:"
              + " Canvas copies any member's grade to the whole group.");
    }
  }

  private static List<String> terms(SubmissionScore scored) {
    return scored.exercises().stream()
        .map(exercise -> exercise.id() + " " + Numbers.plain(exercise.maxScore()))
        .toList();
  }

  private ExportFile upload(Instant now) {
    boolean noRoster = options.roster() == null;
    Path folder = options.results();
    return switch (options.format()) {
      case CSV ->
          noRoster
              ? ScoreTable.of(results)
              : ScoreTable.of(results, RosterDetector.any(sheet()), summary);
      case CANVAS -> filledIn(CanvasGradebook::of);
      case MOODLE -> filledIn(RosterDetector::moodle);
      case BLACKBOARD -> filledIn(BlackboardGradebook::of);
      case BRIGHTSPACE -> filledIn(BrightspaceGradebook::of);
      case CANVAS_JSON ->
          noRoster
              ? CanvasJson.of(results, options.scaling(), summary)
              : CanvasJson.of(grades(CanvasGradebook.of(sheet())), summary);
      case LTI ->
          noRoster
              ? LtiScores.of(results, now, summary)
              : LtiScores.of(results, LtiRoster.of(sheet()), now, summary);
      case MOODLE_FEEDBACK ->
          noRoster
              ? MoodleFeedback.of(results, folder, summary)
              : MoodleFeedback.of(results, folder, MoodleWorksheet.of(sheet()), summary);
    };
  }

  private ExportFile filledIn(Function<CsvSheet, GradebookSheet> layout) {
    ColumnGrades grades = grades(layout.apply(sheet()));
    if (sheet().header().line() > 1) {
      summary.note("What stands above the header is kept. Remove it if the upload is refused.");
    }
    DecodedTextFile upload =
        grades.gradebook().forUpload(grades.filledIn(), grades.column(), summary);
    return ExportFile.of(grades.submissions(), upload.encode(upload.text()));
  }

  private ColumnGrades grades(GradebookSheet gradebook) {
    return ColumnGrades.of(results, gradebook, options, summary);
  }

  private CsvSheet sheet() {
    if (options.roster() == null) {
      throw new UsageException(
          options.format().id()
              + " fills in the sheet that you download from the gradebook. Name it with --roster.");
    }
    if (sheet == null) {
      sheet = SheetReader.read(options.roster());
    }
    return sheet;
  }

  /** Rejects options that the format ignores, so that nobody relies on them by mistake. */
  private void rejectUnusedOptions() {
    ExportFormat format = options.format();
    boolean points =
        !List.of(ExportFormat.CSV, ExportFormat.LTI, ExportFormat.MOODLE_FEEDBACK).contains(format);
    if (options.out().toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new UsageException("taba writes no workbooks. Give --out a name that ends in .csv.");
    } else if (!points && (options.column() != null || options.scaling() != Scaling.ASK)) {
      throw new UsageException(format.id() + " takes neither --column nor --scale.");
    } else if (options.column() != null && options.roster() == null) {
      throw new UsageException("--column names a column of the roster, so add --roster.");
    }
  }
}
