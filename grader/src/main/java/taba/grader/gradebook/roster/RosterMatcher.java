package taba.grader.gradebook.roster;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taba.grader.gradebook.roster.ExportSummary.SummaryTopic;
import taba.grader.gradebook.roster.RosterIndex.Candidates;
import taba.grader.gradebook.roster.RosterIndex.MatchBasis;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;

/** Pairs submissions with roster entries one to one, and reports those left unpaired. */
public final class RosterMatcher {
  public record RosterMatch(SubmissionScore scored, RosterEntry entry) {}

  private record Candidacy(String submission, MatchBasis basis) {}

  private final Roster roster;
  private final ExportSummary summary;
  private final RosterIndex index;
  private final Map<RosterEntry, List<Candidacy>> candidacies = new HashMap<>();

  private RosterMatcher(Roster roster, ExportSummary summary) {
    this.roster = roster;
    this.summary = summary;
    index = new RosterIndex(roster);
  }

  public static List<RosterMatch> of(BatchResults results, Roster roster, ExportSummary summary) {
    RosterMatcher matcher = new RosterMatcher(roster, summary);
    // Include failed submissions, since their authors may share a name with another student.
    results.faults().forEach(fault -> matcher.register(fault.submission(), fault.student()));
    results.submissions().forEach(one -> matcher.register(one.submission(), one.student()));
    List<RosterMatch> matches = new ArrayList<>();
    for (SubmissionScore scored : results.submissions()) {
      matcher.entryFor(scored).ifPresent(entry -> matches.add(new RosterMatch(scored, entry)));
    }
    roster.entries().stream()
        .filter(entry -> !matcher.candidacies.containsKey(entry))
        .forEach(entry -> summary.add(SummaryTopic.NO_SUBMISSION, entry.label()));
    if (matches.size() < results.submissions().size()) {
      matcher.addAdvice(results);
    }
    return matches;
  }

  private void register(String submission, Student student) {
    Candidates found = index.find(submission, student);
    for (RosterEntry entry : found.entries()) {
      candidacies
          .computeIfAbsent(entry, unused -> new ArrayList<>())
          .add(new Candidacy(submission, found.basis()));
    }
  }

  private Optional<RosterEntry> entryFor(SubmissionScore scored) {
    Candidates found = index.find(scored.submission(), scored.student());
    if (found.entries().isEmpty()) {
      summary.add(SummaryTopic.NOT_ON_ROSTER, ExportMessages.withScore(scored));
      return Optional.empty();
    }
    Optional<String> ambiguity = ambiguity(scored, found);
    if (ambiguity.isPresent()) {
      summary.add(
          SummaryTopic.AMBIGUOUS, ExportMessages.withScore(scored) + ", " + ambiguity.get());
      return Optional.empty();
    }
    RosterEntry entry = found.entries().get(0);
    if (found.basis() != MatchBasis.ID) {
      SummaryTopic topic =
          found.basis() == MatchBasis.NAME ? SummaryTopic.BY_NAME : SummaryTopic.BY_LOGIN;
      summary.add(topic, scored.submission() + " is " + entry.label());
    }
    return Optional.of(entry);
  }

  private Optional<String> ambiguity(SubmissionScore scored, Candidates found) {
    if (found.entries().size() > 1) {
      return Optional.of(
          "could be " + found.entries().stream().map(RosterEntry::label).collect(joining(" or ")));
    }
    RosterEntry entry = found.entries().get(0);
    if (found.basis() == MatchBasis.ID && roster.contradicts(entry, scored.student())) {
      return Optional.of(
          "has the id of " + entry.label() + " but another name, so it may be a team");
    }
    return candidacies.getOrDefault(entry, List.of()).stream()
        .filter(candidacy -> !candidacy.submission.equals(scored.submission()))
        .filter(candidacy -> found.basis() != MatchBasis.ID || candidacy.basis == MatchBasis.ID)
        .findFirst()
        .map(other -> "fits " + entry.label() + ", but so does " + other.submission);
  }

  private void addAdvice(BatchResults results) {
    List<Student> students = results.submissions().stream().map(SubmissionScore::student).toList();
    if (students.stream().anyMatch(ExportMessages::anonymous)) {
      summary.note(ExportMessages.ANONYMOUS);
    }
    if (students.stream().anyMatch(student -> !roster.hasIdsOf(student.lms()))) {
      if (roster.entries().stream().allMatch(entry -> entry.name().isEmpty())) {
        summary.note("The roster has no names to match by. Download it with first and last names.");
      } else if (roster.sheet().saved().guessed()) {
        summary.note("The roster is not in Unicode, so accents may be misread. Save it as UTF-8.");
      }
    }
  }
}
