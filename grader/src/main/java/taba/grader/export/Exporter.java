package taba.grader.export;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import taba.grader.export.Request.Scaling;
import taba.grader.export.Summary.Topic;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.UsageException;

/** Makes one upload file from a class's results. */
public final class Exporter {
  private final ClassResults results;
  private final Request request;
  private final Summary summary = new Summary();

  private Exporter(ClassResults results, Request request) {
    this.results = results;
    this.request = request;
  }

  /**
   * Writes the file and gives the lines to show the instructor.
   *
   * @param now the time for formats that carry one
   * @throws UsageException if nothing was written
   */
  public static List<String> export(ClassResults results, Request request, Instant now) {
    return new Exporter(results, request).export(now);
  }

  private List<String> export(Instant now) {
    refuseIdleOptions();
    results.faults().forEach(f -> summary.add(Topic.FAULT, f.submission() + ": " + f.message()));
    results.standings().stream()
        .filter(standing -> standing.student().late())
        .forEach(standing -> summary.add(Topic.LATE, Labels.scored(standing)));
    if (results.standings().stream().map(Exporter::terms).distinct().count() > 1) {
      throw new UsageException("The results are of different assignments. Run taba grade again.");
    }
    Upload upload = results.standings().isEmpty() ? Upload.of(0, new byte[0]) : upload(now);
    if (upload.submissions() == 0) {
      throw new UsageException(
          String.join(
              "\n", summary.lines("No submission can be exported, so nothing is written.")));
    }
    Destination.write(upload, request);
    int all = results.standings().size() + results.faults().size();
    return summary.lines(
        "Exported " + upload.submissions() + " of " + all + " submissions to " + request.out());
  }

  private static List<String> terms(Standing standing) {
    return standing.exercises().stream()
        .map(mark -> mark.id() + " " + Figure.plain(mark.maxScore()))
        .toList();
  }

  private Upload upload(Instant now) {
    boolean alone = request.roster() == null;
    Path folder = request.results();
    return switch (request.format()) {
      case CSV -> ScoreTable.of(results);
      case CANVAS -> filledIn(CanvasGradebook::of);
      case MOODLE -> filledIn(MoodleWorksheet::of);
      case BLACKBOARD -> filledIn(BlackboardGradebook::of);
      case BRIGHTSPACE -> filledIn(BrightspaceGradebook::of);
      case CANVAS_JSON ->
          alone
              ? CanvasJson.of(results, request.scaling(), summary)
              : CanvasJson.of(grades(CanvasGradebook.of(sheet())), summary);
      case LTI ->
          alone
              ? LtiScores.of(results, now, summary)
              : LtiScores.of(results, LtiRoster.of(sheet()), now, summary);
      case MOODLE_FEEDBACK ->
          alone
              ? MoodleFeedback.of(results, folder, summary)
              : MoodleFeedback.of(results, folder, MoodleWorksheet.of(sheet()), summary);
    };
  }

  private Upload filledIn(Function<Sheet, Gradebook> layout) {
    Sheet sheet = sheet();
    Grades grades = grades(layout.apply(sheet));
    if (sheet.header().line() > 1) {
      summary.note("What stands above the header is kept. Remove it if the upload is refused.");
    }
    return Upload.of(grades.grades().size(), grades.filledIn());
  }

  private Grades grades(Gradebook book) {
    return Grades.of(results, book, request, summary);
  }

  private Sheet sheet() {
    if (request.roster() == null) {
      throw new UsageException(
          request.format().id()
              + " fills in the sheet that you download from the gradebook. Name it with --roster.");
    }
    return SheetReader.read(request.roster());
  }

  /** An option that did nothing would leave the instructor believing that it had. */
  private void refuseIdleOptions() {
    Format format = request.format();
    boolean points = !List.of(Format.CSV, Format.LTI, Format.MOODLE_FEEDBACK).contains(format);
    if (format == Format.CSV && request.roster() != null) {
      throw new UsageException("csv takes no --roster. To fill one in, use its system's format.");
    } else if (!points && (request.column() != null || request.scaling() != Scaling.ASK)) {
      throw new UsageException(format.id() + " takes neither --column nor --scale.");
    } else if (request.column() != null && request.roster() == null) {
      throw new UsageException("--column names a column of the roster, so add --roster.");
    }
  }
}
