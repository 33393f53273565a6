package taba.grader.report.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Verdict;
import taba.grader.report.terminal.StyledTable.Cell;
import taba.grader.support.Numbers;
import taba.grader.support.StyleNames;

/** Formats a report for the terminal: a table, then why each exercise was not accepted. */
public final class ReportText {
  private ReportText() {}

  /** The whole report, without colour or control characters. */
  public static String plain(SubmissionReport report) {
    return plain(lines(report));
  }

  /** One exercise, whatever its verdict, without colour or control characters. */
  public static String plain(SubmissionReport.Result scored) {
    ExerciseResult result = scored.result();
    String how = result.style() == null ? "" : ", " + StyleNames.noun(result.style());
    List<StyledLine> lines = new ArrayList<>();
    lines.add(heading(result).then(how));
    lines.addAll(ExerciseDetailsText.of(result));
    return plain(lines);
  }

  static String plain(List<StyledLine> lines) {
    return TerminalEscaper.text(
        lines.stream().map(line -> line.text() + "\n").collect(joining()), UTF_8);
  }

  /** The whole report, for {@link SafeConsole#print(List)}. */
  public static List<StyledLine> lines(SubmissionReport report) {
    List<ExerciseResult> results =
        report.exercises().stream().map(SubmissionReport.Result::result).toList();
    List<StyledLine> lines = new ArrayList<>();
    String points = points(report.score(), report.maxScore());
    lines.add(StyledLine.of(report.submission() + ": " + points + " points", AnsiStyle.STRONG));
    report.notes().forEach(note -> lines.addAll(StyledLine.prose("Note: ", note)));
    if (!results.isEmpty() && results.stream().allMatch(f -> f.mistake() == Mistake.UNREADABLE)) {
      lines.add(StyledLine.BLANK);
      lines.add(
          StyledLine.of("Every exercise is ").then(Verdict.INVALID.id(), AnsiStyle.BAD).then(":"));
      lines.addAll(ExerciseDetailsText.of(results.get(0)));
      return lines;
    }
    paragraph(lines, table(report));
    paragraph(lines, missing(results));
    for (List<ExerciseResult> alike : explained(results)) {
      paragraph(lines, alike.stream().map(ReportText::heading).toList());
      lines.addAll(details(alike.get(0)));
    }
    return lines;
  }

  private static void paragraph(List<StyledLine> lines, List<StyledLine> more) {
    if (!more.isEmpty()) {
      lines.add(StyledLine.BLANK);
      lines.addAll(more);
    }
  }

  private static List<StyledLine> table(SubmissionReport report) {
    List<List<Cell>> rows = new ArrayList<>();
    for (SubmissionReport.Result scored : report.exercises()) {
      ExerciseResult result = scored.result();
      if (result.verdict() != Verdict.MISSING) {
        List<Cell> row = new ArrayList<>();
        row.add(new Cell(result.id()));
        row.add(new Cell(result.verdict().id(), AnsiStyle.of(result.verdict())));
        row.add(new Cell(points(scored.score(), scored.maxScore())));
        String remark = remark(result);
        if (!remark.isEmpty()) {
          row.add(new Cell(remark));
        }
        rows.add(row);
      }
    }
    return StyledTable.lines(rows, column -> column == 2);
  }

  private static String remark(ExerciseResult result) {
    String remark;
    if (result.mistake() != null) {
      remark = result.mistake().description();
    } else if (result.style() != null) {
      remark = StyleNames.noun(result.style());
    } else {
      remark = result.violations().stream().map(v -> v.rule().id()).collect(joining(", "));
    }
    boolean chosen = result.solution() != null && !result.passedOver().isEmpty();
    return chosen ? (remark + " (" + result.solution() + " counts)").strip() : remark;
  }

  private static List<StyledLine> missing(List<ExerciseResult> results) {
    List<String> ids =
        results.stream()
            .filter(f -> f.verdict() == Verdict.MISSING)
            .map(ExerciseResult::id)
            .toList();
    if (ids.size() == results.size() && ids.size() > 1) {
      return List.of(
          StyledLine.of("No exercise is attempted: all " + ids.size() + " are missing."),
          StyledLine.of("A solution is a class that implements an exercise's interface."));
    }
    return ids.isEmpty() ? List.of() : StyledLine.listed(ids.size() + " missing: ", ids);
  }

  /** One broken file can cost many exercises, and is then explained once. */
  private static List<List<ExerciseResult>> explained(List<ExerciseResult> results) {
    Map<String, List<ExerciseResult>> byExplanation = new LinkedHashMap<>();
    for (ExerciseResult result : results) {
      String explanation = plain(details(result));
      if (!explanation.isEmpty()) {
        byExplanation.computeIfAbsent(explanation, key -> new ArrayList<>()).add(result);
      }
    }
    return List.copyOf(byExplanation.values());
  }

  /** An accepted solution needs no trace, so only its note is shown. */
  private static List<StyledLine> details(ExerciseResult result) {
    return result.verdict() == Verdict.ACCEPTED
        ? ExerciseDetailsText.note(result)
        : ExerciseDetailsText.of(result);
  }

  static String points(BigDecimal score, BigDecimal maxScore) {
    return Numbers.plain(score) + "/" + Numbers.plain(maxScore);
  }

  private static StyledLine heading(ExerciseResult result) {
    return StyledLine.of(result.id() + ": ", AnsiStyle.STRONG)
        .then(result.verdict().id(), AnsiStyle.of(result.verdict()))
        .then(result.solution() == null ? "" : " (" + result.solution() + ")");
  }
}
