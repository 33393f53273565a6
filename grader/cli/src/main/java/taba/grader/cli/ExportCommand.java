package taba.grader.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taba.grader.gradebook.GradeExporter;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.format.ExportOptions;
import taba.grader.gradebook.format.ExportOptions.Scaling;
import taba.grader.report.store.ResultsReader;
import taba.grader.report.terminal.SafeConsole;

/** The command {@code taba export}. */
@Command(
    name = "export",
    description = "Makes the file to upload to a gradebook, without grading again.",
    sortOptions = false,
    footer = {
      "",
      "Formats:",
      "  canvas, moodle, blackboard, brightspace",
      "                   the sheet given as --roster, with the grades filled in",
      "  csv              every submission's points for each exercise",
      "  canvas-json      the body of Canvas's bulk grading request",
      "  lti              scores for LTI's Assignment and Grade Services",
      "  moodle-feedback  a zip of the HTML reports",
      "",
      "Examples:",
      "  taba export canvas results --roster Grades.csv --out upload.csv",
      "  taba export moodle results --roster worksheet.csv --scale --out upload.csv",
      "  taba export csv results --out scores.csv"
    })
final class ExportCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FORMAT", description = "One of the formats below.")
  private String format = "";

  @Parameters(index = "1", paramLabel = "RESULTS", description = "The --out folder of taba grade.")
  private Path results = Path.of("");

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "The sheet downloaded from the gradebook, as CSV or .xlsx. It is not changed.")
  private @Nullable Path roster;

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--column",
      paramLabel = "TITLE",
      description = "The roster's grade column. Default: the assignment's title, or the only one.")
  private @Nullable String column;

  @Option(
      names = "--scale",
      negatable = true,
      description = "Where the gradebook has another maximum: convert the scores to it, or do not.")
  private @Nullable Boolean scale;

  @Override
  public Integer call() {
    Scaling scaling = scale == null ? Scaling.ASK : scale ? Scaling.PROPORTIONAL : Scaling.NONE;
    ExportOptions request =
        new ExportOptions(ExportFormat.named(format), results, roster, column, scaling, out);
    GradeExporter.export(ResultsReader.scores(results), request, Instant.now())
        .forEach(SafeConsole.out()::println);
    return ExitCodes.OK;
  }
}
