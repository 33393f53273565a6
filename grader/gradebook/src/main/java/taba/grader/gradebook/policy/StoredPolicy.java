package taba.grader.gradebook.policy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.moodle.SheetStatus;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.roster.RosterMatcher;
import taba.grader.gradebook.roster.RosterMatcher.RosterMatch;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.CoursePolicy;
import taba.grader.model.StatedTime;

/**
 * Everything that turns earned scores into final ones: what course-policy.json holds, so that no
 * later run loses an adjustment or a time.
 *
 * @param digests for each adjusted score, the submission's SHA-256 when the row was first applied
 * @param others students on the roster who were matched to no submission
 * @param notes those of the batch's notes that come from the policy
 */
record StoredPolicy(
    int schemaVersion,
    String title,
    CoursePolicy policy,
    @Nullable AdjustmentSheet adjustments,
    Map<String, String> digests,
    List<SubmissionFacts> submissions,
    List<ListedStudent> others,
    List<String> notes) {
  static final StoredPolicy EMPTY =
      new StoredPolicy(1, "", CoursePolicy.NONE, null, Map.of(), List.of(), List.of(), List.of());

  /** With this run's policy, adjustments and submissions, and the authors known from before. */
  StoredPolicy updated(
      String newTitle,
      CoursePolicy current,
      @Nullable AdjustmentSheet sheet,
      List<SubmissionFacts> now) {
    Map<String, SubmissionFacts> earlier = new HashMap<>();
    submissions.forEach(facts -> earlier.put(facts.name(), facts));
    List<SubmissionFacts> all = new ArrayList<>();
    for (SubmissionFacts facts : now) {
      SubmissionFacts old = earlier.get(facts.name());
      if (old == null || !old.student().equals(facts.student())) {
        all.add(facts);
      } else if (old.sha256().equals(facts.sha256())) {
        all.add(facts.withAuthors(old.authors()));
      } else {
        all.add(
            facts.withAuthors(old.authors().stream().map(ListedStudent::withoutStatus).toList()));
      }
    }
    return new StoredPolicy(
        schemaVersion,
        newTitle,
        current,
        sheet == null ? adjustments : sheet,
        digests,
        all,
        others,
        notes);
  }

  /**
   * Whether its adjustments were evidently made for other work: the title and every file differ.
   */
  boolean adjustsOtherWork(String newTitle, List<SubmissionFacts> now) {
    Set<String> known =
        submissions.stream().map(SubmissionFacts::sha256).collect(Collectors.toSet());
    return adjustments != null
        && !adjustments.rows().isEmpty()
        && !title.equals(newTitle)
        && now.stream().noneMatch(facts -> known.contains(facts.sha256()));
  }

  /** With the authors that a roster gives, matched as an export would match them. */
  StoredPolicy with(Roster roster) {
    Map<String, List<ListedStudent>> authors = new HashMap<>();
    Set<RosterEntry> matched = new HashSet<>();
    List<SubmissionScore> unscored =
        submissions.stream()
            .map(
                s ->
                    new SubmissionScore(
                        s.name(),
                        s.student(),
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        List.of(),
                        List.of()))
            .toList();
    StatedTime classDue =
        DueDates.classDue(
            policy,
            roster
                .statuses()
                .filter(
                    status ->
                        !status.extended() && (status.due() != null || status.unread().isEmpty()))
                .map(SheetStatus::due));
    BatchResults batch = new BatchResults("", 0, unscored, List.of(), List.of());
    for (RosterMatch match : RosterMatcher.of(batch, roster, new ExportSummary())) {
      matched.add(match.entry());
      authors
          .computeIfAbsent(match.scored().submission(), unused -> new ArrayList<>())
          .add(ListedStudent.of(roster, match.entry(), classDue));
    }
    return new StoredPolicy(
        schemaVersion,
        title,
        policy,
        adjustments,
        digests,
        submissions.stream()
            .map(s -> s.withAuthors(authors.getOrDefault(s.name(), List.of())))
            .toList(),
        roster.entries().stream()
            .filter(e -> !matched.contains(e))
            .map(e -> ListedStudent.of(roster, e, classDue))
            .toList(),
        notes);
  }

  /** With the earlier authors of each submission that now has none. */
  StoredPolicy keepingAuthorsOf(StoredPolicy earlier) {
    List<SubmissionFacts> all = new ArrayList<>(submissions);
    for (int at = 0; at < all.size(); at++) {
      if (all.get(at).authors().isEmpty()) {
        all.set(at, earlier.submissions.get(at));
      }
    }
    return new StoredPolicy(schemaVersion, title, policy, adjustments, digests, all, others, notes);
  }

  StoredPolicy withOutcome(Map<String, String> newDigests, List<String> newNotes) {
    return new StoredPolicy(
        schemaVersion, title, policy, adjustments, newDigests, submissions, others, newNotes);
  }
}
