package taba.grader.report.terminal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Mistake;
import taba.grader.model.Verdict;
import taba.grader.report.terminal.StyledTable.Cell;

/** A class's results in a screen or two, however large the class. */
public final class BatchSummaryText {
  /** A larger class gets a row for each exercise, not for each student. */
  private static final int MOST_ROWS = 50;

  private static final int MOST_NOTES = 20;

  private BatchSummaryText() {}

  /** The table and the notes, aligned for the way that this console spells names. */
  public static List<StyledLine> lines(BatchResults results, SafeConsole console) {
    List<SubmissionScore> standings = results.standings();
    List<StyledLine> lines = new ArrayList<>();
    String size = Words.count(standings.size() + results.faults().size(), "submission");
    lines.add(StyledLine.of(results.title() + ": " + size, AnsiStyle.STRONG));
    if (!standings.isEmpty()) {
      lines.add(StyledLine.BLANK);
      lines.addAll(
          standings.size() <= MOST_ROWS ? byStudent(standings, console) : byExercise(standings));
    }
    List<String> notes = notes(results);
    if (!notes.isEmpty()) {
      lines.add(StyledLine.BLANK);
      notes.forEach(note -> lines.addAll(StyledLine.prose("Note: ", note)));
    }
    return lines;
  }

  /** What the grader failed on, and what to do about it; nothing if all went well. */
  public static List<StyledLine> faults(List<Fault> faults) {
    List<StyledLine> lines = new ArrayList<>();
    if (!faults.isEmpty()) {
      String count = Words.count(faults.size(), "submission");
      lines.add(StyledLine.of("taba: The grader failed on " + count + ":", AnsiStyle.BAD));
      for (Fault fault : faults.subList(0, Math.min(faults.size(), MOST_NOTES))) {
        lines.addAll(StyledLine.labelled("  " + fault.submission() + ": ", fault.message()));
      }
      lines.add(StyledLine.of("That is no student's fault, and no score is recorded for it."));
      lines.add(StyledLine.of("The overview lists each failure. The same command tries again."));
    }
    return lines;
  }

  private static List<StyledLine> byStudent(List<SubmissionScore> standings, SafeConsole console) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        header(Cell.words("submission", AnsiStyle.STRONG), Cell.figure("score", AnsiStyle.STRONG)));
    for (SubmissionScore standing : standings) {
      String name = standing.submission() + (standing.student().late() ? " (late)" : "");
      rows.add(
          row(
              standing.exercises(),
              Cell.words(console.shown(name), AnsiStyle.PLAIN),
              Cell.figure(Words.points(standing.score(), standing.maxScore()), AnsiStyle.PLAIN)));
    }
    return StyledTable.lines(rows);
  }

  private static List<StyledLine> byExercise(List<SubmissionScore> standings) {
    Map<String, List<ExerciseScore>> marks = new LinkedHashMap<>();
    for (SubmissionScore standing : standings) {
      for (ExerciseScore mark : standing.exercises()) {
        marks.computeIfAbsent(mark.id(), id -> new ArrayList<>()).add(mark);
      }
    }
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(header(Cell.words("exercise", AnsiStyle.STRONG)));
    marks.forEach((id, column) -> rows.add(row(column, Cell.words(id, AnsiStyle.PLAIN))));
    List<StyledLine> lines = new ArrayList<>(StyledTable.lines(rows));
    lines.add(StyledLine.BLANK);
    lines.add(StyledLine.of(spread(standings)));
    return lines;
  }

  private static String spread(List<SubmissionScore> standings) {
    List<BigDecimal> scores = standings.stream().map(SubmissionScore::score).sorted().toList();
    int last = scores.size() - 1;
    BigDecimal middles = scores.get(last / 2).add(scores.get((last + 1) / 2));
    long late = standings.stream().filter(standing -> standing.student().late()).count();
    return "Scores out of %s: lowest %s, median %s, highest %s.%s"
        .formatted(
            standings.get(0).maxScore().toPlainString(),
            scores.get(0).toPlainString(),
            middles.divide(BigDecimal.valueOf(2)).stripTrailingZeros().toPlainString(),
            scores.get(last).toPlainString(),
            late == 0 ? "" : " Late: " + late + ".");
  }

  private static List<Cell> header(Cell... start) {
    List<Cell> row = new ArrayList<>(List.of(start));
    for (Verdict verdict : Verdict.values()) {
      row.add(Cell.figure(verdict.id(), AnsiStyle.STRONG));
    }
    return row;
  }

  private static List<Cell> row(List<ExerciseScore> marks, Cell... start) {
    List<Cell> row = new ArrayList<>(List.of(start));
    for (Verdict verdict : Verdict.values()) {
      long count = marks.stream().filter(mark -> mark.verdict() == verdict).count();
      row.add(
          count == 0
              ? Cell.figure("-", AnsiStyle.FAINT)
              : Cell.figure(Long.toString(count), AnsiStyle.of(verdict)));
    }
    return row;
  }

  private static List<String> notes(BatchResults results) {
    List<String> personal = new ArrayList<>();
    for (SubmissionScore standing : results.standings()) {
      if (standing.exercises().stream().anyMatch(mark -> mark.mistake() == Mistake.UNREADABLE)) {
        personal.add(standing.submission() + ": It cannot be read; its report says why.");
      }
      standing.notes().forEach(note -> personal.add(standing.submission() + ": " + note));
    }
    List<String> notes = new ArrayList<>(results.notes());
    notes.addAll(personal.subList(0, Math.min(personal.size(), MOST_NOTES)));
    if (personal.size() > MOST_NOTES) {
      notes.add("The overview has " + (personal.size() - MOST_NOTES) + " more like these.");
    }
    return notes;
  }
}
