package taba.grader.report.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Verdict;
import taba.grader.report.terminal.StyledTable.Cell;

/** A report as a student reads it: a table, then why each exercise was not accepted. */
public final class ReportText {
  private ReportText() {}

  /** The whole report, without colour or control characters. */
  public static String plain(SubmissionReport report) {
    return plain(lines(report));
  }

  /** One exercise, whatever its verdict, without colour or control characters. */
  public static String plain(SubmissionReport.Result result) {
    ExerciseResult finding = result.finding();
    String how = finding.style() == null ? "" : ", " + Words.style(finding.style());
    List<StyledLine> lines = new ArrayList<>();
    lines.add(heading(finding).then(how));
    lines.addAll(ExerciseDetailsText.of(finding));
    return plain(lines);
  }

  static String plain(List<StyledLine> lines) {
    return TerminalEscaper.text(
        lines.stream().map(line -> line.text() + "\n").collect(joining()), UTF_8);
  }

  /** The whole report, for {@link SafeConsole#print(List)}. */
  public static List<StyledLine> lines(SubmissionReport report) {
    List<ExerciseResult> findings =
        report.exercises().stream().map(SubmissionReport.Result::finding).toList();
    List<StyledLine> lines = new ArrayList<>();
    String points = Words.points(report.score(), report.maxScore());
    lines.add(StyledLine.of(report.submission() + ": " + points + " points", AnsiStyle.STRONG));
    report.notes().forEach(note -> lines.addAll(StyledLine.prose("Note: ", note)));
    if (!findings.isEmpty() && findings.stream().allMatch(f -> f.mistake() == Mistake.UNREADABLE)) {
      lines.add(StyledLine.BLANK);
      lines.add(
          StyledLine.of("Every exercise is ").then(Verdict.INVALID.id(), AnsiStyle.BAD).then(":"));
      lines.addAll(ExerciseDetailsText.of(findings.get(0)));
      return lines;
    }
    paragraph(lines, table(report));
    paragraph(lines, missing(findings));
    for (List<ExerciseResult> alike : explained(findings)) {
      paragraph(lines, alike.stream().map(ReportText::heading).toList());
      lines.addAll(ExerciseDetailsText.of(alike.get(0)));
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
    for (SubmissionReport.Result result : report.exercises()) {
      ExerciseResult finding = result.finding();
      if (finding.verdict() != Verdict.MISSING) {
        List<Cell> row = new ArrayList<>();
        row.add(Cell.words(finding.id(), AnsiStyle.PLAIN));
        row.add(Cell.words(finding.verdict().id(), AnsiStyle.of(finding.verdict())));
        row.add(Cell.figure(Words.points(result.score(), result.maxScore()), AnsiStyle.PLAIN));
        String remark = remark(finding);
        if (!remark.isEmpty()) {
          row.add(Cell.words(remark, AnsiStyle.PLAIN));
        }
        rows.add(row);
      }
    }
    return StyledTable.lines(rows);
  }

  private static String remark(ExerciseResult finding) {
    String remark;
    if (finding.mistake() != null) {
      remark = finding.mistake().description();
    } else if (finding.style() != null) {
      remark = Words.style(finding.style());
    } else {
      remark = finding.violations().stream().map(v -> v.rule().id()).collect(joining(", "));
    }
    boolean chosen = finding.solution() != null && !finding.passedOver().isEmpty();
    return chosen ? (remark + " (" + finding.solution() + " counts)").strip() : remark;
  }

  private static List<StyledLine> missing(List<ExerciseResult> findings) {
    List<String> ids =
        findings.stream()
            .filter(f -> f.verdict() == Verdict.MISSING)
            .map(ExerciseResult::id)
            .toList();
    if (ids.size() == findings.size() && ids.size() > 1) {
      return List.of(
          StyledLine.of("No exercise is attempted: all " + ids.size() + " are missing."),
          StyledLine.of("A solution is a class that implements an exercise's interface."));
    }
    return ids.isEmpty() ? List.of() : Words.listed(ids.size() + " missing: ", ids);
  }

  /** One broken file can cost many exercises, and is then explained once. */
  private static List<List<ExerciseResult>> explained(List<ExerciseResult> findings) {
    Map<String, List<ExerciseResult>> byExplanation = new LinkedHashMap<>();
    for (ExerciseResult finding : findings) {
      String explanation =
          finding.verdict() == Verdict.ACCEPTED ? "" : plain(ExerciseDetailsText.of(finding));
      if (!explanation.isEmpty()) {
        byExplanation.computeIfAbsent(explanation, key -> new ArrayList<>()).add(finding);
      }
    }
    return List.copyOf(byExplanation.values());
  }

  private static StyledLine heading(ExerciseResult finding) {
    return StyledLine.of(finding.id() + ": ", AnsiStyle.STRONG)
        .then(finding.verdict().id(), AnsiStyle.of(finding.verdict()))
        .then(finding.solution() == null ? "" : " (" + finding.solution() + ")");
  }
}
