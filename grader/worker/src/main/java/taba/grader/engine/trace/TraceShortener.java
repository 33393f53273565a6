package taba.grader.engine.trace;

import java.util.ArrayList;
import java.util.List;

/** Shortens a long trace to its start and its end. */
final class TraceShortener {
  /** Enough of a run that does not end to see it go round. */
  private static final int MAX_LINES_OF_A_RUNAWAY = 12;

  private TraceShortener() {}

  static List<String> fold(List<String> lines, int room, boolean ended) {
    if (!ended && lines.size() > MAX_LINES_OF_A_RUNAWAY) {
      List<String> start = new ArrayList<>(lines.subList(0, MAX_LINES_OF_A_RUNAWAY));
      start.add("… and so on: the rest is folded away");
      return start;
    }
    if (lines.size() <= room) {
      return lines;
    }
    List<String> folded = new ArrayList<>(lines.subList(0, room / 2));
    folded.add("… " + (lines.size() - room / 2 * 2) + " lines are folded away …");
    folded.addAll(lines.subList(lines.size() - room / 2, lines.size()));
    return folded;
  }
}
