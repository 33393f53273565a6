package taba.grader.gradebook.roster;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taba.grader.gradebook.roster.ExportSummary.Topic;
import taba.grader.gradebook.roster.RosterIndex.Candidates;
import taba.grader.gradebook.roster.RosterIndex.Evidence;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;

/** Pairs submissions with the people on a roster, one to one, and reports all who are left over. */
public final class RosterMatcher {
  public record Match(SubmissionScore standing, RosterEntry person) {}

  private record Claim(String submission, Evidence evidence) {}

  private final Roster roster;
  private final ExportSummary summary;
  private final RosterIndex index;
  private final Map<RosterEntry, List<Claim>> claims = new HashMap<>();

  private RosterMatcher(Roster roster, ExportSummary summary) {
    this.roster = roster;
    this.summary = summary;
    index = new RosterIndex(roster);
  }

  public static List<Match> of(BatchResults results, Roster roster, ExportSummary summary) {
    RosterMatcher matching = new RosterMatcher(roster, summary);
    // A submission without a score still has an author, who may be another's namesake.
    results.faults().forEach(fault -> matching.claim(fault.submission(), fault.student()));
    results.standings().forEach(one -> matching.claim(one.submission(), one.student()));
    List<Match> matches = new ArrayList<>();
    for (SubmissionScore standing : results.standings()) {
      matching.author(standing).ifPresent(person -> matches.add(new Match(standing, person)));
    }
    roster.people().stream()
        .filter(person -> !matching.claims.containsKey(person))
        .forEach(person -> summary.add(Topic.NO_SUBMISSION, person.label()));
    if (matches.size() < results.standings().size()) {
      matching.advise(results);
    }
    return matches;
  }

  private void claim(String submission, Student student) {
    Candidates found = index.find(submission, student);
    for (RosterEntry person : found.people()) {
      claims
          .computeIfAbsent(person, unused -> new ArrayList<>())
          .add(new Claim(submission, found.evidence()));
    }
  }

  private Optional<RosterEntry> author(SubmissionScore standing) {
    Candidates found = index.find(standing.submission(), standing.student());
    if (found.people().isEmpty()) {
      summary.add(Topic.NOT_ON_ROSTER, ExportMessages.scored(standing));
      return Optional.empty();
    }
    Optional<String> doubt = doubt(standing, found);
    if (doubt.isPresent()) {
      summary.add(Topic.AMBIGUOUS, ExportMessages.scored(standing) + ", " + doubt.get());
      return Optional.empty();
    }
    RosterEntry person = found.people().get(0);
    if (found.evidence() != Evidence.ID) {
      Topic topic = found.evidence() == Evidence.NAME ? Topic.BY_NAME : Topic.BY_LOGIN;
      summary.add(topic, standing.submission() + " is " + person.label());
    }
    return Optional.of(person);
  }

  private Optional<String> doubt(SubmissionScore standing, Candidates found) {
    if (found.people().size() > 1) {
      return Optional.of(
          "could be " + found.people().stream().map(RosterEntry::label).collect(joining(" or ")));
    }
    RosterEntry person = found.people().get(0);
    if (found.evidence() == Evidence.ID && roster.contradicts(person, standing.student())) {
      return Optional.of("has the id of " + person.label() + " but another name: a team?");
    }
    return claims.getOrDefault(person, List.of()).stream()
        .filter(claim -> !claim.submission.equals(standing.submission()))
        .filter(claim -> found.evidence() != Evidence.ID || claim.evidence == Evidence.ID)
        .findFirst()
        .map(rival -> "fits " + person.label() + ", but so does " + rival.submission);
  }

  private void advise(BatchResults results) {
    List<Student> students = results.standings().stream().map(SubmissionScore::student).toList();
    if (students.stream().anyMatch(ExportMessages::anonymous)) {
      summary.note(ExportMessages.ANONYMOUS);
    }
    if (students.stream().anyMatch(student -> !roster.hasIdsOf(student.lms()))) {
      if (roster.people().stream().allMatch(person -> person.name().isEmpty())) {
        summary.note("The roster has no names to match by. Download it with first and last names.");
      } else if (roster.sheet().saved().guessed()) {
        summary.note("The roster is not in Unicode, so accents may be misread. Save it as UTF-8.");
      }
    }
  }
}
