package taba.grader.batch;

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
import taba.grader.support.Texts;

/** Collects a batch's scores, faults and times from any thread, and sorts them by submission. */
final class ResultCollector {
  private static final int MAX_NAMED = 20;

  private final SortedMap<String, SubmissionScore> scores = new TreeMap<>();
  private final SortedMap<String, Fault> faults = new TreeMap<>();
  private final SortedMap<String, Long> times = new TreeMap<>();

  synchronized void add(SubmissionScore score) {
    scores.put(score.submission(), score);
  }

  synchronized void add(Fault fault) {
    faults.put(fault.submission(), fault);
  }

  synchronized void addTime(String submission, long milliseconds) {
    times.put(submission, milliseconds);
  }

  synchronized SortedMap<String, Long> times() {
    return new TreeMap<>(times);
  }

  /** The batch, with a note on any submission that has a report but is no part of it. */
  synchronized BatchResults results(
      Assignment assignment, List<String> downloadNotes, Set<String> reported) {
    SortedSet<String> absent = new TreeSet<>(reported);
    absent.removeAll(scores.keySet());
    absent.removeAll(faults.keySet());
    List<String> notes = new ArrayList<>(downloadNotes);
    if (!absent.isEmpty()) {

      notes.add(
          "These are not in this download, so they have no score, but their earlier reports are kept: "
              + Texts.firstOf(absent, MAX_NAMED)
              + ".");
    }
    return new BatchResults(
        assignment.title(),
        assignment.seed(),
        List.copyOf(scores.values()),
        List.copyOf(faults.values()),
        notes);
  }
}
