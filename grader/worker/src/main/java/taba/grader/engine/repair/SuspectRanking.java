package taba.grader.engine.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.SourceLocation;

/**
 * Tells which of several lines that can be mended holds the slip. A count that is off by one can be
 * put right where it starts, where it is compared or where it is passed in, but only at the slip is
 * the edit a plain one.
 */
final class SuspectRanking {
  /** The line with the cheapest change comes first, and of two such the one with more changes. */
  private static final Comparator<List<Change>> LIKELIER =
      Comparator.<List<Change>>comparingInt(line -> line.get(0).cost())
          .thenComparingInt(line -> -line.size());

  private SuspectRanking() {}

  /**
   * The best change of the likeliest line, and in a tie that of its rival too.
   *
   * @param passing not empty, and cheapest first
   */
  static List<Change> leaders(List<Change> passing) {
    Map<SourceLocation, List<Change>> byLine = new LinkedHashMap<>();
    for (Change change : passing) {
      byLine.computeIfAbsent(change.place(), line -> new ArrayList<>()).add(change);
    }
    List<List<Change>> lines = new ArrayList<>(byLine.values());
    lines.sort(LIKELIER.thenComparingInt(line -> -line.get(0).place().line()));
    Change best = lines.get(0).get(0);
    if (lines.size() == 1 || LIKELIER.compare(lines.get(0), lines.get(1)) < 0) {
      return List.of(best);
    }
    // If the same change serves on two lines, the later was probably copied from the earlier.
    Change rival = lines.get(1).get(0);
    return rival.words().equals(best.words()) ? List.of(best) : List.of(best, rival);
  }
}
