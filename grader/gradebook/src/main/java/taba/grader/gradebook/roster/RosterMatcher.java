package taba.grader.gradebook.roster;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.moodle.MoodleWord;
import taba.grader.gradebook.moodle.SheetStatus;
import taba.grader.gradebook.roster.ExportSummary.SummaryTopic;
import taba.grader.gradebook.roster.RosterIndex.Candidates;
import taba.grader.gradebook.roster.RosterIndex.MatchBasis;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.PolicyOutcome.Recipient;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;

/** Gives each roster entry at most one submission, and reports whatever is left over. */
public final class RosterMatcher {
  /** A student and the scores that they get. A team's submission is in several matches. */
  public record RosterMatch(SubmissionScore scored, RosterEntry entry) {}

  /** A submission's claim to some entries. The scores are null if the grader failed on it. */
  private record Claim(
      String submission, @Nullable SubmissionScore scored, Candidates found, String key) {}

  private final Roster roster;
  private final ExportSummary summary;
  private final RosterIndex index;
  private final List<Claim> claims = new ArrayList<>();
  private final Map<RosterEntry, List<Claim>> claimsOn = new HashMap<>();

  private RosterMatcher(Roster roster, ExportSummary summary) {
    this.roster = roster;
    this.summary = summary;
    index = new RosterIndex(roster);
  }

  public static List<RosterMatch> of(BatchResults results, Roster roster, ExportSummary summary) {
    RosterMatcher matcher = new RosterMatcher(roster, summary);
    // Include failed submissions, since their authors may share a name with another student.
    for (Fault fault : results.faults()) {
      matcher.register(
          new Claim(
              fault.submission(),
              null,
              matcher.index.find(fault.submission(), fault.student()),
              ""));
    }
    results.submissions().forEach(matcher::register);
    List<RosterMatch> matches = matcher.claims.stream().flatMap(matcher::settle).toList();
    matcher.addStatuses(matches);
    if (matches.stream().map(m -> m.scored().submission()).distinct().count()
        < results.submissions().size()) {
      matcher.addAdvice(results);
    }
    return matches;
  }

  private void register(SubmissionScore scored) {
    String name = scored.submission();
    boolean byRecipients =
        scored.tied()
            || (scored.student().lms() == Lms.MOODLE
                && !index.knowsIdOf(scored.student())
                && !scored.recipients().isEmpty()
                && scored.recipients().stream().allMatch(one -> one.student().contains("@"))
                && roster.entries().stream().anyMatch(entry -> entry.email().isPresent()));
    if (!byRecipients) {
      register(new Claim(name, scored, index.find(name, scored.student()), ""));
      return;
    }
    for (Recipient one : scored.recipients()) {
      String key =
          one.student() + (one.line() > 0 ? ", line " + one.line() + " of the adjustments" : "");
      Candidates found =
          new Candidates(
              one.line() > 0 ? MatchBasis.TIE : MatchBasis.LOGIN, index.byKey(one.student()));
      register(new Claim(name, scored.of(one), found, " (" + key + ")"));
    }
  }

  private void register(Claim claim) {
    claims.add(claim);
    claim
        .found
        .entries()
        .forEach(entry -> claimsOn.computeIfAbsent(entry, unused -> new ArrayList<>()).add(claim));
  }

  private Stream<RosterMatch> settle(Claim claim) {
    SubmissionScore scored = claim.scored;
    if (scored == null) {
      return Stream.empty();
    }
    String what = ExportMessages.withScore(scored) + claim.key;
    List<RosterEntry> entries = claim.found.entries();
    MatchBasis basis = claim.found.basis();
    String labels =
        entries.stream()
            .map(RosterEntry::label)
            .collect(joining(basis == MatchBasis.TEAM ? ", " : " or "));
    if (entries.isEmpty()) {
      summary.add(SummaryTopic.NOT_ON_ROSTER, what);
      return Stream.empty();
    } else if (entries.size() > 1 && basis != MatchBasis.TEAM) {
      summary.add(SummaryTopic.AMBIGUOUS, what + ", could be " + labels);
      return Stream.empty();
    } else if (!claim.found.doubt().isEmpty()) {
      summary.add(SummaryTopic.AMBIGUOUS, what + ", " + claim.found.doubt() + " " + labels);
      return Stream.empty();
    }
    List<RosterMatch> matches = new ArrayList<>();
    for (RosterEntry entry : entries) {
      Optional<Claim> rival = rival(claim, entry);
      Optional<SubmissionScore> own = ownScores(scored, entry);
      if (rival.isPresent()) {
        summary.add(
            SummaryTopic.AMBIGUOUS,
            what
                + ", fits "
                + entry.label()
                + ", but so does "
                + rival.get().submission
                + rival.get().key);
      } else if (own.isEmpty()) {
        summary.add(
            SummaryTopic.AMBIGUOUS,
            what + ", has a member with a score of their own, who may be " + entry.label());
      } else {
        matches.add(new RosterMatch(own.get(), entry));
        addBasis(basis, scored.submission() + " is " + entry.label());
      }
    }
    return matches.stream();
  }

  /** Another claim on the entry. A match by name or login does not contest one by id or a tie. */
  private Optional<Claim> rival(Claim claim, RosterEntry entry) {
    return claimsOn.getOrDefault(entry, List.of()).stream()
        .filter(other -> !other.submission.equals(claim.submission) || !other.key.equals(claim.key))
        .filter(other -> !isExact(claim) || isExact(other))
        .findFirst();
  }

  private static boolean isExact(Claim claim) {
    return Set.of(MatchBasis.TIE, MatchBasis.ID, MatchBasis.TEAM).contains(claim.found.basis())
        && claim.found.doubt().isEmpty();
  }

  /** The scores for one member of a team; empty if it is not certain which they are. */
  private Optional<SubmissionScore> ownScores(SubmissionScore scored, RosterEntry entry) {
    boolean certain = true;
    for (Recipient member : scored.recipients()) {
      if (!member.changes().isEmpty() && scored.recipients().size() > 1) {
        List<RosterEntry> found = index.byKey(member.student());
        if (found.equals(List.of(entry))) {
          return Optional.of(scored.of(member));
        }
        certain &= found.size() == 1;
      }
    }
    return certain ? Optional.of(scored) : Optional.empty();
  }

  private void addBasis(MatchBasis basis, String line) {
    switch (basis) {
      case NAME -> summary.add(SummaryTopic.BY_NAME, line);
      case LOGIN -> summary.add(SummaryTopic.BY_LOGIN, line);
      case TEAM -> summary.add(SummaryTopic.BY_TEAM, line);
      case TIE -> summary.add(SummaryTopic.BY_TIE, line);
      case ID -> {}
    }
  }

  private static boolean hasTimes(SubmissionScore scored) {
    PolicyOutcome outcome = scored.policy();
    return outcome != null && outcome.due() != null && outcome.handedIn() != null;
  }

  private void addStatuses(List<RosterMatch> matches) {
    Set<String> late = new HashSet<>();
    for (RosterMatch match : matches) {
      SubmissionScore scored = match.scored();
      SheetStatus status = roster.status(match.entry()).orElse(null);
      if (status == null) {
        continue;
      }
      if (status.late() && !scored.late() && !hasTimes(scored) && late.add(scored.submission())) {
        summary.add(SummaryTopic.LATE, ExportMessages.withScore(scored));
      }
      PolicyOutcome outcome = scored.policy();
      boolean warned =
          outcome != null && outcome.warnings().stream().anyMatch(w -> w.contains(status.text()));
      if (status.state() != null && status.state() != MoodleWord.SUBMITTED && !warned) {
        summary.add(
            SummaryTopic.NOT_SUBMITTED,
            ExportMessages.withScore(scored)
                + ", "
                + match.entry().label()
                + " is \""
                + status.text()
                + "\"");
      }
    }
    for (RosterEntry entry : roster.entries()) {
      if (!claimsOn.containsKey(entry)) {
        boolean reopened =
            roster.status(entry).filter(s -> s.state() == MoodleWord.REOPENED).isPresent();
        summary.add(reopened ? SummaryTopic.REOPENED : SummaryTopic.NO_SUBMISSION, entry.label());
      }
    }
  }

  private void addAdvice(BatchResults results) {
    List<Student> students = results.submissions().stream().map(SubmissionScore::student).toList();
    if (students.stream().anyMatch(ExportMessages::anonymous)) {
      summary.note(ExportMessages.ANONYMOUS);
    }
    if (students.stream().anyMatch(student -> student.lms() == Lms.MOODLE)
        && !roster.hasIdsOf(Lms.MOODLE)) {
      summary.note(
          "Moodle's download has only names. To place namesakes, teams and anonymous work, give its"
              + " grading worksheet to taba grade --roster.");
    }
    if (students.stream().anyMatch(student -> student.lms() == Lms.NONE)) {
      summary.note(
          "To say whose a folder is, use the submission column of taba grade --adjustments.");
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
