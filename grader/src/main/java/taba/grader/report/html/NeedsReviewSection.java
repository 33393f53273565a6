package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Mistake;
import taba.grader.model.Verdict;

/** The submissions that need a person's eye, by reason, the most pressing first. */
final class NeedsReviewSection {
  private static final int MOST_UNFOLDED = 8;
  private static final int MOST_NAMED = 3;

  private final List<SubmissionScore> standings;
  private final List<View> groups = new ArrayList<>();

  private NeedsReviewSection(List<SubmissionScore> standings) {
    this.standings = standings;
  }

  static List<View> of(BatchResults results) {
    NeedsReviewSection attention = new NeedsReviewSection(results.standings());
    attention.group(
        "Not graded",
        "The grader failed on these, so they have no score. Run the same command again.",
        results.faults().stream().map(NeedsReviewSection::fault).toList());
    attention.marks(
        "Invalid",
        "Something could not be read, compiled or loaded.",
        mark -> mark.verdict() == Verdict.INVALID);
    attention.marks(
        "Forbidden",
        "The code reached for something that a solution has no use for.",
        mark -> mark.verdict() == Verdict.FORBIDDEN);
    attention.marks(
        "Stopped by the clock",
        "This limit is timed, so a faster machine might give another verdict.",
        mark -> mark.mistake() == Mistake.TIME_LIMIT);
    attention.whole(
        "Nothing attempted",
        "The wrong file may have been handed in.",
        standing -> standing.exercises().stream().allMatch(m -> m.verdict() == Verdict.MISSING));
    attention.notes();
    attention.whole(
        "Late", "No points have been taken off.", standing -> standing.student().late());
    return attention.groups;
  }

  private static View fault(Fault fault) {
    return new View()
        .with("submission", fault.submission())
        .with("link", null)
        .with("detail", fault.message());
  }

  private void marks(String reason, String advice, Predicate<ExerciseScore> test) {
    List<View> entries = new ArrayList<>();
    for (SubmissionScore standing : standings) {
      List<ExerciseScore> marks = standing.exercises().stream().filter(test).toList();
      if (!marks.isEmpty()) {
        entries.add(entry(standing, "#" + HtmlEscaper.urlPart(marks.get(0).id()), describe(marks)));
      }
    }
    group(reason, advice, entries);
  }

  private static String describe(List<ExerciseScore> marks) {
    String where =
        marks.size() > MOST_NAMED
            ? HtmlEscaper.count(marks.size(), "exercise")
            : String.join(", ", marks.stream().map(ExerciseScore::id).toList());
    List<String> causes = new ArrayList<>();
    for (ExerciseScore mark : marks) {
      Mistake mistake = mark.mistake();
      if (mark.verdict() == Verdict.INVALID
          && mistake != null
          && !causes.contains(mistake.description())) {
        causes.add(mistake.description());
      }
    }
    return causes.isEmpty() ? where : where + ": " + String.join("; ", causes);
  }

  private void whole(String reason, String advice, Predicate<SubmissionScore> test) {
    group(reason, advice, standings.stream().filter(test).map(s -> entry(s, "", null)).toList());
  }

  private void notes() {
    group(
        "With notes",
        "The grader made a choice in reading these.",
        standings.stream()
            .filter(standing -> !standing.notes().isEmpty())
            .map(standing -> entry(standing, "", String.join(" ", standing.notes())))
            .toList());
  }

  private static View entry(SubmissionScore standing, String fragment, @Nullable String detail) {
    return new View()
        .with("submission", standing.submission())
        .with("link", ScoreGrid.link(standing.submission()) + fragment)
        .with("detail", detail);
  }

  private void group(String reason, String advice, List<View> entries) {
    if (!entries.isEmpty()) {
      groups.add(
          new View()
              .with("reason", reason)
              .with("advice", advice)
              .with("count", HtmlEscaper.count(entries.size()))
              .with("unfolded", entries.size() <= MOST_UNFOLDED)
              .with("entries", entries));
    }
  }
}
