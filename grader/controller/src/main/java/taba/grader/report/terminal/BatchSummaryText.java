package taba.grader.report.terminal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.FlagKind;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Mistake;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.Verdict;
import taba.grader.report.score.ScoreDifference;
import taba.grader.report.terminal.StyledTable.Cell;
import taba.grader.support.Numbers;

/** Formats a batch's results for the terminal, in a screen or two however large the batch. */
public final class BatchSummaryText {
  /** A larger batch gets a row for each exercise, not for each student. */
  private static final int MAX_ROWS = 50;

  private static final int MAX_NOTES = 20;

  private BatchSummaryText() {}

  /** The table and the notes, aligned for the way that this console spells names. */
  public static List<StyledLine> lines(BatchResults results, SafeConsole console) {
    List<SubmissionScore> submissions = results.submissions();
    List<StyledLine> lines = new ArrayList<>();
    String size = Numbers.count(submissions.size() + results.faults().size(), "submission");
    lines.add(StyledLine.of(results.title() + ": " + size, AnsiStyle.STRONG));
    if (!submissions.isEmpty()) {
      lines.add(StyledLine.BLANK);
      lines.addAll(
          submissions.size() <= MAX_ROWS
              ? byStudent(submissions, console)
              : byExercise(submissions));
    }
    List<String> notes = notes(results);
    if (!notes.isEmpty()) {
      lines.add(StyledLine.BLANK);
      notes.forEach(note -> lines.addAll(StyledLine.prose("Note: ", note)));
    }
    lines.addAll(flags(submissions));
    return lines;
  }

  /** How many submissions have a flag, in all and of each kind; nothing if none has. */
  private static List<StyledLine> flags(List<SubmissionScore> submissions) {
    List<SubmissionScore> flagged = submissions.stream().filter(s -> !s.flags().isEmpty()).toList();
    if (flagged.isEmpty()) {
      return List.of();
    }
    List<String> kinds = new ArrayList<>();
    for (FlagKind kind : FlagKind.values()) {
      long count =
          flagged.stream().filter(s -> s.flags().stream().anyMatch(f -> f.kind() == kind)).count();
      if (count > 0) {
        kinds.add(kind.id() + " " + Numbers.grouped(count));
      }
    }
    String heading =
        "Flagged for review: %s (%s)"
            .formatted(Numbers.count(flagged.size(), "submission"), String.join(", ", kinds));
    return List.of(
        StyledLine.BLANK,
        StyledLine.of(heading, AnsiStyle.STRONG),
        StyledLine.of("The overview shows the code. No score is changed, and no student is told."));
  }

  /** Whose score differs from the previous run's; nothing if nobody's does. */
  public static List<StyledLine> changes(List<ScoreDifference> differences) {
    List<StyledLine> lines = new ArrayList<>();
    if (!differences.isEmpty()) {
      lines.add(StyledLine.BLANK);
      lines.add(
          StyledLine.of("Changed since the last run: " + differences.size(), AnsiStyle.STRONG));
      differences.stream()
          .limit(MAX_ROWS)
          .forEach(
              d -> lines.addAll(StyledLine.labelled("  " + d.submission() + ": ", d.describe())));
      if (differences.size() > MAX_ROWS) {
        lines.add(
            StyledLine.of("  The overview has the other " + (differences.size() - MAX_ROWS) + "."));
      }
    }
    return lines;
  }

  /** What the grader failed on, and what to do about it; nothing if all went well. */
  public static List<StyledLine> faults(List<Fault> faults) {
    List<StyledLine> lines = new ArrayList<>();
    if (!faults.isEmpty()) {
      String count = Numbers.count(faults.size(), "submission");
      lines.add(StyledLine.of("taba: The grader failed on " + count + ":", AnsiStyle.BAD));
      for (Fault fault : faults.subList(0, Math.min(faults.size(), MAX_NOTES))) {
        lines.addAll(StyledLine.labelled("  " + fault.submission() + ": ", fault.message()));
      }
      lines.add(StyledLine.of("This is not the students' fault. No score is recorded for them."));
      lines.add(StyledLine.of("The overview lists each failure. Run the same command to retry."));
    }
    return lines;
  }

  private static List<StyledLine> byStudent(
      List<SubmissionScore> submissions, SafeConsole console) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(header(new Cell("submission", AnsiStyle.STRONG), new Cell("score", AnsiStyle.STRONG)));
    for (SubmissionScore submission : submissions) {
      String name = submission.submission() + (submission.late() ? " (late)" : "");
      rows.add(
          row(
              submission.exercises(),
              new Cell(console.shown(name)),
              new Cell(ReportText.points(submission.score(), submission.maxScore()))));
    }
    return StyledTable.lines(rows, column -> column > 0);
  }

  private static List<StyledLine> byExercise(List<SubmissionScore> submissions) {
    Map<String, List<ExerciseScore>> exerciseScores = new LinkedHashMap<>();
    for (SubmissionScore submission : submissions) {
      for (ExerciseScore score : submission.exercises()) {
        exerciseScores.computeIfAbsent(score.id(), id -> new ArrayList<>()).add(score);
      }
    }
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(header(new Cell("exercise", AnsiStyle.STRONG)));
    exerciseScores.forEach((id, column) -> rows.add(row(column, new Cell(id))));
    List<StyledLine> lines = new ArrayList<>(StyledTable.lines(rows, column -> column > 0));
    lines.add(StyledLine.BLANK);
    lines.add(StyledLine.of(spread(submissions)));
    return lines;
  }

  private static String spread(List<SubmissionScore> submissions) {
    List<BigDecimal> scores = submissions.stream().map(SubmissionScore::score).sorted().toList();
    int last = scores.size() - 1;
    BigDecimal middles = scores.get(last / 2).add(scores.get((last + 1) / 2));
    long late = submissions.stream().filter(SubmissionScore::late).count();
    return "Scores out of %s: lowest %s, median %s, highest %s.%s"
        .formatted(
            Numbers.plain(submissions.get(0).maxScore()),
            Numbers.plain(scores.get(0)),
            Numbers.plain(middles.divide(BigDecimal.valueOf(2))),
            Numbers.plain(scores.get(last)),
            late == 0 ? "" : " Late: " + late + ".");
  }

  private static List<Cell> header(Cell... start) {
    List<Cell> row = new ArrayList<>(List.of(start));
    for (Verdict verdict : Verdict.values()) {
      row.add(new Cell(verdict.id(), AnsiStyle.STRONG));
    }
    return row;
  }

  private static List<Cell> row(List<ExerciseScore> exerciseScores, Cell... start) {
    List<Cell> row = new ArrayList<>(List.of(start));
    for (Verdict verdict : Verdict.values()) {
      long count = exerciseScores.stream().filter(score -> score.verdict() == verdict).count();
      row.add(
          count == 0
              ? new Cell("-", AnsiStyle.FAINT)
              : new Cell(Long.toString(count), AnsiStyle.of(verdict)));
    }
    return row;
  }

  private static List<String> notes(BatchResults results) {
    List<String> personal = new ArrayList<>();
    for (SubmissionScore submission : results.submissions()) {
      PolicyOutcome outcome = submission.policy();
      if (outcome != null) {
        String name = submission.submission() + ": ";
        personal.addAll(0, outcome.warnings().stream().map(warning -> name + warning).toList());
        outcome.changes().forEach(change -> personal.add(name + change.describe()));
        outcome.recipients().stream()
            .filter(member -> !member.changes().isEmpty())
            .forEach(
                m ->
                    personal.add(
                        name + m.student() + " alone gets " + Numbers.plain(m.score()) + "."));
      }
    }
    for (SubmissionScore submission : results.submissions()) {
      if (submission.exercises().stream()
          .anyMatch(score -> score.mistake() == Mistake.UNREADABLE)) {
        personal.add(submission.submission() + ": It cannot be read; its report says why.");
      }
      submission.notes().forEach(note -> personal.add(submission.submission() + ": " + note));
    }
    List<String> notes = new ArrayList<>(results.notes());
    notes.addAll(personal.subList(0, Math.min(personal.size(), MAX_NOTES)));
    if (personal.size() > MAX_NOTES) {
      notes.add("The overview has " + (personal.size() - MAX_NOTES) + " more like these.");
    }
    return notes;
  }
}
