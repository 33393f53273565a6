package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Mistake;
import taba.grader.model.PolicyOutcome.Recipient;
import taba.grader.model.Verdict;
import taba.grader.report.score.ScoreDifference;
import taba.grader.support.Numbers;

/** The overview's list of submissions that a person should review, the most urgent reason first. */
final class NeedsReviewSection {
  record ReviewGroup(
      String reason, String advice, String count, boolean unfolded, List<ReviewEntry> entries) {}

  record ReviewEntry(String submission, @Nullable String link, @Nullable String detail) {}

  private static final int MAX_UNFOLDED = 8;
  private static final int MAX_NAMED = 3;

  private final List<SubmissionScore> submissions;
  private final List<ReviewGroup> groups = new ArrayList<>();

  private NeedsReviewSection(List<SubmissionScore> submissions) {
    this.submissions = submissions;
  }

  static List<ReviewGroup> of(BatchResults results, List<ScoreDifference> differences) {
    NeedsReviewSection section = new NeedsReviewSection(results.submissions());
    section.group(
        "Not graded",
        "The grader failed on these, so they have no score. Run the same command again.",
        results.faults().stream().map(NeedsReviewSection::fault).toList());
    section.group(
        "Changed since the last run",
        "If the earlier scores are in the gradebook, export again.",
        differences.stream()
            .map(d -> new ReviewEntry(d.submission(), IndexPage.link(d.submission()), d.describe()))
            .toList());
    section.byDetail(
        "To check",
        "These are scored as shown, but a person should confirm them.",
        submission -> submission.policy() == null ? List.of() : submission.policy().warnings());
    section.byDetail(
        "Adjusted",
        "The course's policy or your adjustments apply to these.",
        NeedsReviewSection::changes);
    section.byExercise(
        "Invalid",
        "Something could not be read, compiled or loaded.",
        score -> score.verdict() == Verdict.INVALID);
    section.byExercise(
        "Forbidden",
        "The code uses something that is not allowed, such as files, threads or reflection.",
        score -> score.verdict() == Verdict.FORBIDDEN);
    section.byExercise(
        "Out of time",
        "This limit is timed, so a faster machine might give another verdict.",
        score -> score.mistake() == Mistake.TIME_LIMIT);
    section.bySubmission(
        "Nothing attempted",
        "The wrong file may have been handed in.",
        submission ->
            submission.exercises().stream().allMatch(m -> m.verdict() == Verdict.MISSING));
    section.notes();
    section.bySubmission(
        "Late",
        "No points have been taken off.",
        submission -> submission.late() && !submission.lateDeducted());
    return section.groups;
  }

  private static ReviewEntry fault(Fault fault) {
    return new ReviewEntry(fault.submission(), null, fault.message());
  }

  private void byExercise(String reason, String advice, Predicate<ExerciseScore> test) {
    List<ReviewEntry> entries = new ArrayList<>();
    for (SubmissionScore submission : submissions) {
      List<ExerciseScore> exerciseScores = submission.exercises().stream().filter(test).toList();
      if (!exerciseScores.isEmpty()) {
        entries.add(
            entry(
                submission,
                "#" + HtmlEscaper.urlPart(exerciseScores.get(0).id()),
                describe(exerciseScores)));
      }
    }
    group(reason, advice, entries);
  }

  private static String describe(List<ExerciseScore> exerciseScores) {
    String where =
        exerciseScores.size() > MAX_NAMED
            ? Numbers.count(exerciseScores.size(), "exercise")
            : String.join(", ", exerciseScores.stream().map(ExerciseScore::id).toList());
    List<String> causes = new ArrayList<>();
    for (ExerciseScore score : exerciseScores) {
      Mistake mistake = score.mistake();
      if (score.verdict() == Verdict.INVALID
          && mistake != null
          && !causes.contains(mistake.description())) {
        causes.add(mistake.description());
      }
    }
    return causes.isEmpty() ? where : where + ": " + String.join("; ", causes);
  }

  private void bySubmission(String reason, String advice, Predicate<SubmissionScore> test) {
    group(reason, advice, submissions.stream().filter(test).map(s -> entry(s, "", null)).toList());
  }

  private void notes() {
    byDetail(
        "With notes",
        "The grader had to choose which files to grade, or how to read them.",
        SubmissionScore::notes);
  }

  private static List<String> changes(SubmissionScore submission) {
    if (submission.policy() == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    submission.changes().forEach(change -> lines.add(change.describe()));
    for (Recipient member : submission.recipients()) {
      member
          .changes()
          .forEach(c -> lines.add("For " + member.student() + " alone, " + c.describe()));
    }
    return lines.isEmpty() ? lines : List.of(String.join(" · ", lines));
  }

  private void byDetail(
      String reason, String advice, Function<SubmissionScore, List<String>> details) {
    List<ReviewEntry> entries = new ArrayList<>();
    for (SubmissionScore submission : submissions) {
      List<String> lines = details.apply(submission);
      if (!lines.isEmpty()) {
        entries.add(entry(submission, "", String.join(" ", lines)));
      }
    }
    group(reason, advice, entries);
  }

  private static ReviewEntry entry(
      SubmissionScore submission, String fragment, @Nullable String detail) {
    String link = IndexPage.link(submission.submission()) + fragment;
    return new ReviewEntry(submission.submission(), link, detail);
  }

  private void group(String reason, String advice, List<ReviewEntry> entries) {
    if (!entries.isEmpty()) {
      boolean unfolded = entries.size() <= MAX_UNFOLDED;
      groups.add(
          new ReviewGroup(reason, advice, Numbers.grouped(entries.size()), unfolded, entries));
    }
  }
}
