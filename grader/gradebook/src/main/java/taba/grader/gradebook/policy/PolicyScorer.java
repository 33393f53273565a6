package taba.grader.gradebook.policy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.policy.AdjustmentResolver.Member;
import taba.grader.gradebook.policy.AdjustmentResolver.ResolvedRow;
import taba.grader.gradebook.policy.DueDates.Deductor;
import taba.grader.gradebook.policy.DueDates.Ruling;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.CoursePolicy;
import taba.grader.model.CoursePolicy.LateRule;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.PolicyOutcome.ChangeKind;
import taba.grader.model.PolicyOutcome.Recipient;
import taba.grader.model.PolicyOutcome.ScoreChange;
import taba.grader.model.StatedTime;
import taba.grader.model.Student.Lms;
import taba.grader.support.Numbers;

/**
 * Computes a submission's final score. Exercises' scores are set first, then lateness is deducted,
 * and a total that the instructor sets stands as it is.
 */
final class PolicyScorer {
  private final CoursePolicy policy;

  private final List<ScoreChange> changes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Ruling ruling;
  private final @Nullable ZonedDateTime handedIn;
  private BigDecimal total;

  /** Scores one student, or a team as a whole. Of two rows for the same thing, the later counts. */
  private PolicyScorer(
      CoursePolicy policy,
      DueDates dueDates,
      SubmissionScore earned,
      SubmissionFacts facts,
      List<ListedStudent> listed,
      List<Adjustment> rows) {
    this.policy = policy;
    this.total = earned.score();
    Optional<Adjustment> extension = last(rows, row -> row.due() != null);
    Optional<Adjustment> redated = last(rows, row -> row.submitted() != null);
    ruling = dueDates.forAll(facts, listed, extension.map(Adjustment::due).orElse(null));
    warnings.addAll(ruling.warnings());
    String lms = facts.student().lms() == Lms.MOODLE ? "Moodle" : "Canvas";
    if (ruling.deductor() == Deductor.LMS) {
      Stream.concat(extension.stream(), redated.stream())
          .forEach(
              row ->
                  warnings.add(
                      "%s deducts for lateness by its own dates, so it ignores the date on line %s of the adjustments. Give the extension in %1$s."
                          .formatted(lms, row.line())));
      extension = Optional.empty();
      redated = Optional.empty();
    }
    handedIn =
        redated
            .map(Adjustment::submitted)
            .or(() -> Optional.ofNullable(facts.handedIn()))
            .or(() -> last(listed, one -> one.handedIn() != null).map(ListedStudent::handedIn))
            .map(time -> time.in(policy.zone()))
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
    extension.ifPresent(
        row ->
            change(ChangeKind.DUE, total, ("Set to " + row.due() + ". " + row.reason()).strip()));
    deductForLateness();
    lastScore(rows, "").ifPresent(row -> setTotal(row, lms));
  }

  /** The scores with the policy applied; those earned if nothing bears on them. */
  static SubmissionScore score(
      CoursePolicy policy,
      DueDates dueDates,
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
    PolicyScorer whole = new PolicyScorer(policy, dueDates, earned, facts, listed, shared);
    StatedTime due = whole.ruling.due();
    if (due == null && members.isEmpty() && whole.changes.isEmpty()) {
      return earned;
    }
    List<String> warnings = new ArrayList<>(flags);
    warnings.addAll(whole.warnings);
    List<Recipient> recipients = new ArrayList<>();
    for (Member member : members) {
      List<Adjustment> all = new ArrayList<>(shared);
      rows.stream().filter(row -> member.equals(row.member())).forEach(row -> all.add(row.row()));
      PolicyScorer own =
          new PolicyScorer(
              policy, dueDates, earned, facts, Stream.ofNullable(member.listed()).toList(), all);
      warnings.addAll(own.warnings);
      boolean differs = !own.changes.equals(whole.changes);
      if (differs && own.changes.isEmpty()) {
        own.change(ChangeKind.DUE, own.total, "The student has a due date of their own.");
      }
      recipients.add(
          new Recipient(member.key(), member.line(), differs ? own.changes : List.of(), own.total));
    }
    listed.stream()
        .map(ListedStudent::warning)
        .filter(text -> !text.isEmpty())
        .forEach(warnings::add);
    Boolean byRoster =
        listed.stream()
            .map(ListedStudent::late)
            .filter(Objects::nonNull)
            .reduce(Boolean::logicalOr)
            .orElse(null);
    Boolean late = byRoster;
    if (whole.handedIn != null && due != null) {
      late = whole.isLate();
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
            iso(due == null ? null : due.in(policy.zone())),
            late,
            recipients,
            warnings.stream().distinct().toList()),
        whole.total);
  }

  /** The LMS counts from the very second of its date. */
  private boolean isLate() {
    StatedTime due = ruling.due();
    return handedIn != null
        && due != null
        && handedIn.isAfter(
            ruling.deductor() == Deductor.LMS ? due.in(policy.zone()) : due.endIn(policy.zone()));
  }

  private void setTotal(Adjustment row, String lms) {
    String reason = row.reason();
    if (ruling.deductor() == Deductor.LMS && isLate()) {
      reason = (reason + " (before " + lms + "'s deduction for lateness)").strip();
      warnings.add(
          "%s deducts for lateness from the total that line %s of the adjustments sets, so that total does not hold. To keep it, give an extension in %1$s."
              .formatted(lms, row.line()));
    }
    change(ChangeKind.TOTAL, new BigDecimal(row.score()), reason);
  }

  private void deductForLateness() {
    LateRule rule = policy.late();
    StatedTime stated = ruling.due();
    if (ruling.deductor() != Deductor.TABA || rule == null || handedIn == null || stated == null) {
      return;
    }
    ZonedDateTime due = stated.endIn(policy.zone());
    if (!handedIn.isAfter(rule.endOfGrace(due))) {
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
    return last(rows, row -> row.score() != null && row.exercise().equals(exercise));
  }

  private static <T> Optional<T> last(List<T> all, Predicate<T> test) {
    return all.stream().filter(test).reduce((first, second) -> second);
  }

  private static @Nullable String iso(@Nullable ZonedDateTime time) {
    return time == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }

  private static String percent(BigDecimal share) {
    return Numbers.plain(share.movePointRight(2)) + "%";
  }
}
