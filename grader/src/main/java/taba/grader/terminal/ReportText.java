package taba.grader.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.Finding;
import taba.grader.model.Mistake;
import taba.grader.model.Report;
import taba.grader.model.Verdict;
import taba.grader.terminal.Table.Cell;

/** A report as a student reads it: a table, then why each exercise was not accepted. */
public final class ReportText {
  private ReportText() {}

  /** The whole report, without colour or control characters. */
  public static String plain(Report report) {
    return plain(lines(report));
  }

  /** One exercise, whatever its verdict, without colour or control characters. */
  public static String plain(Report.Result result) {
    Finding finding = result.finding();
    String how = finding.style() == null ? "" : ", " + Words.style(finding.style());
    List<Line> lines = new ArrayList<>();
    lines.add(heading(finding).then(how));
    lines.addAll(Details.of(finding));
    return plain(lines);
  }

  static String plain(List<Line> lines) {
    return Printable.text(lines.stream().map(line -> line.text() + "\n").collect(joining()), UTF_8);
  }

  /** The whole report, for {@link Console#print(List)}. */
  public static List<Line> lines(Report report) {
    List<Finding> findings = report.exercises().stream().map(Report.Result::finding).toList();
    List<Line> lines = new ArrayList<>();
    String points = Words.points(report.score(), report.maxScore());
    lines.add(Line.of(report.submission() + ": " + points + " points", Tone.STRONG));
    report.notes().forEach(note -> lines.addAll(Line.prose("Note: ", note)));
    if (!findings.isEmpty() && findings.stream().allMatch(f -> f.mistake() == Mistake.UNREADABLE)) {
      lines.add(Line.BLANK);
      lines.add(Line.of("Every exercise is ").then(Verdict.INVALID.id(), Tone.BAD).then(":"));
      lines.addAll(Details.of(findings.get(0)));
      return lines;
    }
    paragraph(lines, table(report));
    paragraph(lines, missing(findings));
    for (List<Finding> alike : explained(findings)) {
      paragraph(lines, alike.stream().map(ReportText::heading).toList());
      lines.addAll(Details.of(alike.get(0)));
    }
    return lines;
  }

  private static void paragraph(List<Line> lines, List<Line> more) {
    if (!more.isEmpty()) {
      lines.add(Line.BLANK);
      lines.addAll(more);
    }
  }

  private static List<Line> table(Report report) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Report.Result result : report.exercises()) {
      Finding finding = result.finding();
      if (finding.verdict() != Verdict.MISSING) {
        List<Cell> row = new ArrayList<>();
        row.add(Cell.words(finding.id(), Tone.PLAIN));
        row.add(Cell.words(finding.verdict().id(), Tone.of(finding.verdict())));
        row.add(Cell.figure(Words.points(result.score(), result.maxScore()), Tone.PLAIN));
        String remark = remark(finding);
        if (!remark.isEmpty()) {
          row.add(Cell.words(remark, Tone.PLAIN));
        }
        rows.add(row);
      }
    }
    return Table.lines(rows);
  }

  private static String remark(Finding finding) {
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

  private static List<Line> missing(List<Finding> findings) {
    List<String> ids =
        findings.stream().filter(f -> f.verdict() == Verdict.MISSING).map(Finding::id).toList();
    if (ids.size() == findings.size() && ids.size() > 1) {
      return List.of(
          Line.of("No exercise is attempted: all " + ids.size() + " are missing."),
          Line.of("A solution is a class that implements an exercise's interface."));
    }
    return ids.isEmpty() ? List.of() : Words.listed(ids.size() + " missing: ", ids);
  }

  /** One broken file can cost many exercises, and is then explained once. */
  private static List<List<Finding>> explained(List<Finding> findings) {
    Map<String, List<Finding>> byExplanation = new LinkedHashMap<>();
    for (Finding finding : findings) {
      String explanation = finding.verdict() == Verdict.ACCEPTED ? "" : plain(Details.of(finding));
      if (!explanation.isEmpty()) {
        byExplanation.computeIfAbsent(explanation, key -> new ArrayList<>()).add(finding);
      }
    }
    return List.copyOf(byExplanation.values());
  }

  private static Line heading(Finding finding) {
    return Line.of(finding.id() + ": ", Tone.STRONG)
        .then(finding.verdict().id(), Tone.of(finding.verdict()))
        .then(finding.solution() == null ? "" : " (" + finding.solution() + ")");
  }
}
