package taba.grader.gradebook.policy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.policy.AdjustmentResolver.Member;
import taba.grader.gradebook.policy.AdjustmentResolver.ResolvedRow;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.CoursePolicy;
import taba.grader.model.CoursePolicy.LateRule;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.PolicyOutcome.ChangeKind;
import taba.grader.model.PolicyOutcome.Recipient;
import taba.grader.model.PolicyOutcome.ScoreChange;
import taba.grader.model.StatedTime;
import taba.grader.support.Numbers;

/**
 * Computes a submission's final score. Exercises' scores are set first, then lateness is deducted,
 * and a total that the instructor sets stands as it is.
 */
final class PolicyScorer {
  private final CoursePolicy policy;

  private final List<ScoreChange> changes = new ArrayList<>();
  private BigDecimal total;
  private @Nullable ZonedDateTime handedIn;
  private @Nullable ZonedDateTime due;

  /** Scores one student. Of two rows for the same thing, the later counts. */
  private PolicyScorer(
      CoursePolicy policy,
      SubmissionScore earned,
      SubmissionFacts facts,
      List<ListedStudent> listed,
      List<Adjustment> rows) {
    this.policy = policy;

    this.total = earned.score();
    // Of a team's members, the earliest due date is the team's. Each member is also scored alone.
    Optional<ZonedDateTime> common = time(Stream.of(policy.due(), facts.due()));
    Optional<ZonedDateTime> own =
        listed.stream()
            .map(one -> time(Stream.ofNullable(one.due())).or(() -> common))
            .flatMap(Optional::stream)
            .min(Comparator.naturalOrder())
            .or(() -> common);
    due = time(rows.stream().map(Adjustment::due)).or(() -> own).orElse(null);
    handedIn =
        time(rows.stream().map(Adjustment::submitted))
            .or(() -> time(Stream.ofNullable(facts.handedIn())))
            .or(() -> time(listed.stream().map(ListedStudent::handedIn)))
            .orElse(null);
    for (ExerciseScore exercise : earned.exercises()) {
      lastScore(rows, exercise.id())
          .ifPresent(
              row -> {
                BigDecimal score = new BigDecimal(row.score());
                changes.add(
                    new ScoreChange(
                        ChangeKind.EXERCISE, exercise.id(), exercise.score(), score, row.reason()));
                total = Numbers.normalized(total.subtract(exercise.score()).add(score));
              });
    }
    rows.stream()
        .filter(row -> row.due() != null)
        .reduce((first, second) -> second)
        .ifPresent(
            row ->
                change(
                    ChangeKind.DUE, total, ("Set to " + row.due() + ". " + row.reason()).strip()));
    Optional<Adjustment> set = lastScore(rows, "");
    deductForLateness();
    set.ifPresent(row -> change(ChangeKind.TOTAL, new BigDecimal(row.score()), row.reason()));
  }

  /** The scores with the policy applied; those earned if nothing bears on them. */
  static SubmissionScore score(
      CoursePolicy policy,
      SubmissionScore earned,
      SubmissionFacts facts,
      AdjustmentResolver resolver,
      List<String> flags) {
    List<Member> members = resolver.members(facts.name());
    List<ResolvedRow> rows = resolver.rows(facts.name());
    List<ListedStudent> listed =
        members.stream().flatMap(m -> Stream.ofNullable(m.listed())).toList();
    List<Adjustment> shared =
        rows.stream().filter(row -> row.member() == null).map(ResolvedRow::row).toList();
    PolicyScorer whole = new PolicyScorer(policy, earned, facts, listed, shared);
    if (whole.due == null && members.isEmpty() && whole.changes.isEmpty()) {
      return earned;
    }
    List<Recipient> recipients = new ArrayList<>();
    for (Member member : members) {
      List<Adjustment> all = new ArrayList<>(shared);
      rows.stream().filter(row -> member.equals(row.member())).forEach(row -> all.add(row.row()));
      PolicyScorer own =
          new PolicyScorer(policy, earned, facts, Stream.ofNullable(member.listed()).toList(), all);
      boolean differs = !own.changes.equals(whole.changes);
      if (differs && own.changes.isEmpty()) {
        own.change(ChangeKind.DUE, own.total, "The student has a due date of their own.");
      }
      recipients.add(
          new Recipient(member.key(), member.line(), differs ? own.changes : List.of(), own.total));
    }
    List<String> warnings = new ArrayList<>(flags);
    listed.stream()
        .map(ListedStudent::warning)
        .filter(text -> !text.isEmpty())
        .distinct()
        .forEach(warnings::add);
    Boolean byRoster =
        listed.stream()
            .map(ListedStudent::late)
            .filter(Objects::nonNull)
            .reduce(Boolean::logicalOr)
            .orElse(null);
    Boolean late = byRoster;
    if (whole.handedIn != null && whole.due != null) {
      late = whole.handedIn.isAfter(whole.due);
      if (byRoster != null
          && !byRoster.equals(late)
          && shared.stream().allMatch(row -> row.due() == null && row.submitted() == null)) {
        warnings.add(
            "It is %s by the assignment's due date, but %s in Moodle. Compare the due dates and their time zones."
                .formatted(late ? "late" : "on time", late ? "on time" : "late"));
      }
    }
    return earned.with(
        new PolicyOutcome(
            earned.score(),
            whole.changes,
            iso(whole.handedIn),
            iso(whole.due),
            late,
            recipients,
            warnings),
        whole.total);
  }

  private void deductForLateness() {
    LateRule rule = policy.late();
    if (rule == null
        || handedIn == null
        || due == null
        || !handedIn.isAfter(due.plusSeconds(rule.graceSeconds()))) {
      return;
    }
    // Days on the calendar, so that a change to summer time does not begin another.
    long days = ChronoUnit.DAYS.between(due, handedIn.minusNanos(1)) + 1;
    BigDecimal uncapped = rule.perDay().multiply(BigDecimal.valueOf(days));
    BigDecimal share = uncapped.min(rule.max());
    String reason =
        "%s begun after the due date, at %s a day%s."
            .formatted(
                Numbers.count(days, "day"),
                percent(rule.perDay()),
                uncapped.compareTo(share) > 0 ? ", up to " + percent(share) : "");
    change(
        ChangeKind.LATE,
        total
            .subtract(total.multiply(share))
            .setScale(Math.max(2, total.scale()), RoundingMode.HALF_UP),
        reason);
  }

  private void change(ChangeKind kind, BigDecimal to, String reason) {
    changes.add(new ScoreChange(kind, null, total, Numbers.normalized(to), reason));
    total = Numbers.normalized(to);
  }

  private static Optional<Adjustment> lastScore(List<Adjustment> rows, String exercise) {
    return rows.stream()
        .filter(row -> row.score() != null && row.exercise().equals(exercise))
        .reduce((first, second) -> second);
  }

  /** The last of the times that is given. */
  private Optional<ZonedDateTime> time(Stream<@Nullable StatedTime> times) {
    return times
        .filter(Objects::nonNull)
        .reduce((first, second) -> second)
        .map(time -> time.in(policy.zone()));
  }

  private static @Nullable String iso(@Nullable ZonedDateTime time) {
    return time == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }

  private static String percent(BigDecimal share) {
    return Numbers.plain(share.movePointRight(2)) + "%";
  }
}
