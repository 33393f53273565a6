package taba.grader.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SourceLocation;
import taba.grader.model.Trace;
import taba.grader.model.Violation;
import taba.grader.support.Texts;

/**
 * What stepper.mustache shows: the data from which stepper.js builds the stepper of one run.
 *
 * @param log fit for an attribute in single quotes
 * @param code the source round the lines that the run was on
 */
record StepperView(String log, List<SourceRow> code, List<RuleJump> jumps) {
  static final String SCRIPT = HtmlTemplates.resource("stepper.js");
  static final String SCRIPT_HASH = HtmlTemplates.hash(SCRIPT);
  static final String CSS = HtmlTemplates.resource("stepper.css");

  private static final int LINES_BEFORE = 4;
  private static final int LINES_AFTER = 2;
  private static final int MAX_LINE_LENGTH = 160;
  private static final int MAX_CODE_BYTES = 5_000;
  private static final int MARKUP_OF_A_ROW = 36;
  private static final int MAX_PLACES_OF_A_RULE = 4;

  /** A line of source. The first line that is shown of a file carries the file's name. */
  record SourceRow(String file, int number, String text) {}

  /** A broken rule, with the lines that the report blames, each as {@code file:line}. */
  record RuleJump(String rule, String label, String places) {}

  /** Null if the result has no steps. */
  static @Nullable StepperView of(ExerciseResult result, SourceListings listings) {
    Trace trace = result.trace();
    Trace.StepLog steps = trace == null ? null : trace.steps();
    if (steps == null || !isInert(steps.json())) {
      return null;
    }
    return new StepperView(
        steps.json(),
        code(steps.lines(), listings),
        result.violations().stream().map(StepperView::jump).toList());
  }

  /** The log comes from the process that ran the student's code, so its form is not trusted. */
  private static boolean isInert(String log) {
    return log.length() <= Trace.StepLog.MAX_LENGTH
        && log.chars().allMatch(c -> c >= ' ' && c <= '~' && "'<>&".indexOf(c) < 0);
  }

  private static RuleJump jump(Violation violation) {
    String places =
        violation.places().stream()
            .limit(MAX_PLACES_OF_A_RULE)
            .map(place -> place.file() + ":" + place.line())
            .collect(joining("\n"));
    String label = ExerciseCard.brokenRule(violation.rule());
    return new RuleJump(violation.rule().id(), label.replace(".", ""), places);
  }

  /** The lines themselves come first, and then their neighbours for as long as there is room. */
  private static List<SourceRow> code(List<SourceLocation> places, SourceListings listings) {
    Map<String, List<String>> files = new HashMap<>();
    TreeSet<SourceRow> rows =
        new TreeSet<>(Comparator.comparing(SourceRow::file).thenComparing(SourceRow::number));
    int room = MAX_CODE_BYTES;
    for (int distance = 0; distance <= LINES_BEFORE; distance++) {
      for (SourceLocation place : places) {
        List<String> lines = files.computeIfAbsent(place.file(), listings::lines);
        for (int offset : new int[] {-distance, Math.min(distance, LINES_AFTER)}) {
          int number = place.line() + offset;
          if (number < 1 || number > lines.size()) {
            continue;
          }
          String text = Texts.fitted(lines.get(number - 1), MAX_LINE_LENGTH);
          SourceRow row = new SourceRow(place.file(), number, text);
          if (room > 0 && rows.add(row)) {
            room -= MARKUP_OF_A_ROW + HtmlEscaper.escape(text).getBytes(UTF_8).length;
          }
        }
      }
    }
    List<SourceRow> shown = new ArrayList<>();
    String file = null;
    for (SourceRow row : rows) {
      shown.add(row.file().equals(file) ? new SourceRow("", row.number(), row.text()) : row);
      file = row.file();
    }
    return shown;
  }
}
