package taba.grader.batch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;

/** Gathers outcomes from any thread in any order, and gives them back by name. */
final class ResultCollector {
  private static final int MOST_NAMED = 20;

  private final SortedMap<String, SubmissionScore> standings = new TreeMap<>();
  private final SortedMap<String, Fault> faults = new TreeMap<>();
  private final SortedMap<String, Duration> times = new TreeMap<>();

  synchronized void add(SubmissionScore standing) {
    standings.put(standing.submission(), standing);
  }

  synchronized void add(Fault fault) {
    faults.put(fault.submission(), fault);
  }

  synchronized void took(String submission, Duration time) {
    times.put(submission, time);
  }

  synchronized SortedMap<String, Duration> times() {
    return new TreeMap<>(times);
  }

  /** The class, with a note on any submission that has a report but is no part of it. */
  synchronized BatchResults results(
      Assignment assignment, List<String> downloadNotes, Set<String> reported) {
    SortedSet<String> absent = new TreeSet<>(reported);
    absent.removeAll(standings.keySet());
    absent.removeAll(faults.keySet());
    List<String> notes = new ArrayList<>(downloadNotes);
    if (!absent.isEmpty()) {
      int unnamed = absent.size() - MOST_NAMED;
      notes.add(
          "Not in this download, so left out of the scores, though their earlier reports are kept: "
              + String.join(", ", absent.stream().limit(MOST_NAMED).toList())
              + (unnamed > 0 ? " and " + unnamed + " more." : "."));
    }
    return new BatchResults(
        assignment.title(),
        assignment.seed(),
        List.copyOf(standings.values()),
        List.copyOf(faults.values()),
        notes);
  }
}
