package taba.grader.gradebook.policy;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import taba.grader.gradebook.policy.AdjustmentResolver.ResolvedRow;
import taba.grader.gradebook.policy.DueDates.Deductor;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.CoursePolicy;
import taba.grader.model.PolicyOutcome.ChangeKind;
import taba.grader.model.StatedTime;
import taba.grader.model.Student.Lms;
import taba.grader.model.UsageException;
import taba.grader.report.html.ScoreSection;
import taba.grader.report.store.ResultsFolder;
import taba.grader.support.Texts;

/**
 * Applies the stored policy to a batch's scores, and brings the stored reports into line with them.
 */
final class PolicyRun {
  static final int MAX_NAMED = 10;

  private final StoredPolicy storedPolicy;
  private final AdjustmentResolver resolver;
  private final DueDates dueDates;
  private final Map<String, SubmissionFacts> factsByName = new HashMap<>();
  private final List<String> notes;

  PolicyRun(StoredPolicy storedPolicy, Map<String, BigDecimal> maxima, List<String> notes) {
    this.storedPolicy = storedPolicy;
    this.resolver = new AdjustmentResolver(storedPolicy, maxima);
    this.dueDates = new DueDates(storedPolicy.policy(), storedPolicy.submissions());
    this.notes = new ArrayList<>(notes);
    storedPolicy.submissions().forEach(one -> factsByName.put(one.name(), one));
  }

  /** A usage error with a line for each row of the adjustments that cannot be applied. */
  void requireValidRows(Path file) {
    if (!resolver.errors().isEmpty()) {
      throw new UsageException(
          resolver.errors().entrySet().stream()
              .map(error -> file + ", line " + error.getKey() + ": " + error.getValue())
              .collect(joining("\n")));
    }
  }

  /** Stores the policy, so that a run which is cut short has not lost the adjustments. */
  void remember(ResultsFolder folder) {
    folder.storePolicy(storedPolicy.withOutcome(digests(), storedPolicy.notes()));
  }

  /** The final scores. Nothing is written. */
  List<SubmissionScore> scores(BatchResults results) {
    Map<String, String> digests = digests();
    List<SubmissionScore> scores = new ArrayList<>();
    for (SubmissionScore stored : results.submissions()) {
      SubmissionFacts known = factsByName.get(stored.submission());
      scores.add(
          known == null
              ? stored
              : PolicyScorer.score(
                  storedPolicy.policy(),
                  dueDates,
                  stored.earned(),
                  known,
                  resolver,
                  flags(known, digests)));
    }
    return scores;
  }

  BatchResults apply(BatchResults results, ResultsFolder folder) {
    List<SubmissionScore> scores = scores(results);
    ScoreSection section = new ScoreSection();
    for (int at = 0; at < scores.size(); at++) {
      SubmissionScore scored = scores.get(at);
      if (!scored.equals(results.submissions().get(at))) {
        folder.amend(scored, page -> section.replace(page, scored));
      }
    }
    resolver
        .errors()
        .forEach(
            (line, error) ->
                notes.add("Line " + line + " of the adjustments is not applied: " + error));
    addNotesOnLateness(scores);
    folder.storePolicy(storedPolicy.withOutcome(digests(), notes));
    List<String> all = new ArrayList<>(results.notes());
    all.removeAll(storedPolicy.notes());
    all.addAll(notes);
    return new BatchResults(results.title(), results.seed(), scores, results.faults(), all);
  }

  /** Earlier digests stay, so that a row which is out of use for a run is still flagged later. */
  private Map<String, String> digests() {
    Map<String, String> digests = new TreeMap<>(storedPolicy.digests());
    for (SubmissionFacts facts : storedPolicy.submissions()) {
      scoreRows(facts).forEach(row -> digests.putIfAbsent(row.identity(), facts.sha256()));
    }
    return digests;
  }

  private List<String> flags(SubmissionFacts facts, Map<String, String> digests) {
    return scoreRows(facts)
        .filter(row -> !facts.sha256().equals(digests.get(row.identity())))
        .map(
            row ->
                "The submission has changed since line "
                    + row.line()
                    + " of the adjustments set its score. The row still"
                    + " applies: remove it, or change its reason to confirm it.")
        .toList();
  }

  private Stream<Adjustment> scoreRows(SubmissionFacts facts) {
    return resolver.rows(facts.name()).stream()
        .map(ResolvedRow::row)
        .filter(row -> row.score() != null)
        .distinct();
  }

  private void addNotesOnLateness(List<SubmissionScore> scores) {
    CoursePolicy policy = storedPolicy.policy();
    StatedTime due = policy.due();
    if (due != null && due.zone() == null) {
      notes.add("The due date names no time zone, so it is taken to be in " + policy.zone() + ".");
    }
    notes.addAll(dueDates.disagreements());
    if (policy.late() == null) {
      if (scores.stream()
          .flatMap(s -> s.changes().stream())
          .anyMatch(c -> c.kind() == ChangeKind.DUE)) {
        notes.add("The assignment has no late rule, so a due date changes no score.");
      }
      return;
    }
    name(
        "No due date is known for these, so nothing is taken off: ",
        "",
        scores,
        (s, facts) ->
            (s.policy() == null || s.policy().due() == null)
                && dueDates.forAll(facts, facts.authors(), null).deductor() != Deductor.NOBODY);
    boolean needsWorksheet =
        factsByName.values().stream()
            .anyMatch(facts -> facts.student().lms() == Lms.MOODLE && facts.authors().isEmpty());
    name(
        "The time of handing in is not known for these, so nothing is taken off: ",
        needsWorksheet
            ? " Moodle's grading worksheet has the times: give it as --roster."
            : " The submitted column of --adjustments can give it.",
        scores,
        (s, facts) ->
            s.policy() != null && s.policy().due() != null && s.policy().handedIn() == null);
    // A sync has asked the LMS, and deducts only where that does not.
    matching(
            scores,
            (s, facts) ->
                facts.lms() == null
                    && facts.authors().stream().noneMatch(one -> Boolean.FALSE.equals(one.late())))
        .flatMap(s -> ExportMessages.doubleDeduction(s, s.student().lms()).stream())
        .distinct()
        .forEach(notes::add);
  }

  private void name(
      String lead,
      String advice,
      List<SubmissionScore> scores,
      BiPredicate<SubmissionScore, SubmissionFacts> test) {
    List<String> names = matching(scores, test).map(SubmissionScore::submission).toList();
    if (!names.isEmpty()) {
      notes.add(lead + Texts.firstOf(names, MAX_NAMED) + "." + advice);
    }
  }

  private Stream<SubmissionScore> matching(
      List<SubmissionScore> scores, BiPredicate<SubmissionScore, SubmissionFacts> test) {
    return scores.stream()
        .filter(
            s -> Stream.ofNullable(factsByName.get(s.submission())).anyMatch(f -> test.test(s, f)));
  }
}
