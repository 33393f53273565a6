package taba.grader.terminal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Fault;
import taba.grader.model.ClassResults.Mark;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.Mistake;
import taba.grader.model.Verdict;
import taba.grader.terminal.Table.Cell;

/** A class's results in a screen or two, however large the class. */
public final class ClassText {
  /** A larger class gets a row for each exercise, not for each student. */
  private static final int MOST_ROWS = 50;

  private static final int MOST_NOTES = 20;

  private ClassText() {}

  /** The table and the notes, aligned for the way that this console spells names. */
  public static List<Line> lines(ClassResults results, Console console) {
    List<Standing> standings = results.standings();
    List<Line> lines = new ArrayList<>();
    String size = Words.count(standings.size() + results.faults().size(), "submission");
    lines.add(Line.of(results.title() + ": " + size, Tone.STRONG));
    if (!standings.isEmpty()) {
      lines.add(Line.BLANK);
      lines.addAll(
          standings.size() <= MOST_ROWS ? byStudent(standings, console) : byExercise(standings));
    }
    List<String> notes = notes(results);
    if (!notes.isEmpty()) {
      lines.add(Line.BLANK);
      notes.forEach(note -> lines.addAll(Line.prose("Note: ", note)));
    }
    return lines;
  }

  /** What the grader failed on, and what to do about it; nothing if all went well. */
  public static List<Line> faults(List<Fault> faults) {
    List<Line> lines = new ArrayList<>();
    if (!faults.isEmpty()) {
      String count = Words.count(faults.size(), "submission");
      lines.add(Line.of("taba: The grader failed on " + count + ":", Tone.BAD));
      for (Fault fault : faults.subList(0, Math.min(faults.size(), MOST_NOTES))) {
        lines.addAll(Line.labelled("  " + fault.submission() + ": ", fault.message()));
      }
      lines.add(Line.of("That is no student's fault, and no score is recorded for it."));
      lines.add(Line.of("The overview lists each failure. The same command tries again."));
    }
    return lines;
  }

  private static List<Line> byStudent(List<Standing> standings, Console console) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(header(Cell.words("submission", Tone.STRONG), Cell.figure("score", Tone.STRONG)));
    for (Standing standing : standings) {
      String name = standing.submission() + (standing.student().late() ? " (late)" : "");
      rows.add(
          row(
              standing.exercises(),
              Cell.words(console.shown(name), Tone.PLAIN),
              Cell.figure(Words.points(standing.score(), standing.maxScore()), Tone.PLAIN)));
    }
    return Table.lines(rows);
  }

  private static List<Line> byExercise(List<Standing> standings) {
    Map<String, List<Mark>> marks = new LinkedHashMap<>();
    for (Standing standing : standings) {
      for (Mark mark : standing.exercises()) {
        marks.computeIfAbsent(mark.id(), id -> new ArrayList<>()).add(mark);
      }
    }
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(header(Cell.words("exercise", Tone.STRONG)));
    marks.forEach((id, column) -> rows.add(row(column, Cell.words(id, Tone.PLAIN))));
    List<Line> lines = new ArrayList<>(Table.lines(rows));
    lines.add(Line.BLANK);
    lines.add(Line.of(spread(standings)));
    return lines;
  }

  private static String spread(List<Standing> standings) {
    List<BigDecimal> scores = standings.stream().map(Standing::score).sorted().toList();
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
      row.add(Cell.figure(verdict.id(), Tone.STRONG));
    }
    return row;
  }

  private static List<Cell> row(List<Mark> marks, Cell... start) {
    List<Cell> row = new ArrayList<>(List.of(start));
    for (Verdict verdict : Verdict.values()) {
      long count = marks.stream().filter(mark -> mark.verdict() == verdict).count();
      row.add(
          count == 0
              ? Cell.figure("-", Tone.FAINT)
              : Cell.figure(Long.toString(count), Tone.of(verdict)));
    }
    return row;
  }

  private static List<String> notes(ClassResults results) {
    List<String> personal = new ArrayList<>();
    for (Standing standing : results.standings()) {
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
