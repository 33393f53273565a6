package taba.grader.gradebook.policy;

import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.policy.SubmissionFacts.LmsRole;
import taba.grader.model.CoursePolicy;
import taba.grader.model.StatedTime;

/** Decides each student's due date and who deducts. docs/policy.md gives the rule as a table. */
final class DueDates {
  /** Who takes points off a student's work if it is late. */
  enum Deductor {
    TABA,
    LMS,
    /** The student's due date was removed, so the work is never late. */
    NOBODY
  }

  /** What holds for one student. The date is null if there is none, or none is known. */
  record Ruling(@Nullable StatedTime due, Deductor deductor, List<String> warnings) {}

  private final CoursePolicy policy;
  private final @Nullable StatedTime classDueInLms;
  private final @Nullable StatedTime classDueInSheet;

  DueDates(CoursePolicy policy, List<SubmissionFacts> submissions) {
    this.policy = policy;
    this.classDueInLms =
        classDue(policy, submissions.stream().map(SubmissionFacts::due).filter(due -> due != null));
    this.classDueInSheet =
        classDue(
            policy,
            submissions.stream().flatMap(s -> s.authors().stream()).map(ListedStudent::classDue));
  }

  /**
   * The class's date among those of its students, since the LMS does not mark an override: the
   * assignment file's if any student has that, or else the commonest, or else none or the earliest.
   */
  static @Nullable StatedTime classDue(CoursePolicy policy, Stream<@Nullable StatedTime> dates) {
    Comparator<@Nullable StatedTime> order = order(policy);
    return dates
        .collect(Collectors.groupingBy(Optional::ofNullable, Collectors.counting()))
        .entrySet()
        .stream()
        .map(entry -> new DateCount(entry.getKey().orElse(null), entry.getValue()))
        .min(
            Comparator.comparing(
                    (DateCount one) -> one.due == null || order.compare(one.due, policy.due()) != 0)
                .thenComparing(one -> -one.students)
                .thenComparing(one -> one.due != null)
                .thenComparing(one -> one.due, order))
        .map(DateCount::due)
        .orElse(null);
  }

  private record DateCount(@Nullable StatedTime due, long students) {}

  /** The ruling for a submission's authors together: that of the one who is due first. */
  Ruling forAll(SubmissionFacts facts, List<ListedStudent> authors, @Nullable StatedTime adjusted) {
    return authors.stream()
        .map(author -> decide(facts, author, adjusted))
        .min(Comparator.comparing(Ruling::due, order(policy)))
        .orElseGet(() -> decide(facts, null, adjusted));
  }

  private Ruling decide(
      SubmissionFacts facts, @Nullable ListedStudent listed, @Nullable StatedTime adjusted) {
    if (facts.lms() == LmsRole.DEDUCTS) {
      return new Ruling(facts.due(), Deductor.LMS, List.of());
    }
    StatedTime ofClass =
        facts.due() != null
            ? classDueInLms
            : later(policy.due(), listed == null ? null : listed.classDue());
    StatedTime given = facts.due() != null ? facts.due() : ofClass;
    boolean removed = facts.lms() == LmsRole.REMOVED_THE_DATE;
    // Work that Moodle calls late has a due date, even if its cell in the worksheet is empty.
    if (listed != null
        && order(policy).compare(listed.due(), listed.classDue()) != 0
        && (listed.due() != null || !Boolean.TRUE.equals(listed.late()))) {
      given = listed.due();
      removed = given == null;
    }
    if (adjusted == null && removed) {
      return new Ruling(null, Deductor.NOBODY, List.of());
    }
    StatedTime due = adjusted == null ? given : adjusted;
    StatedTime expected = adjusted == null ? ofClass : later(ofClass, given);
    List<String> warnings = new ArrayList<>();
    if (due != null && expected != null && order(policy).compare(due, expected) < 0) {
      warnings.add(
          "The student's own due date, %s, is earlier than %s, %s. It applies: check that you mean it to."
              .formatted(
                  shown(due),
                  expected.equals(ofClass) ? "the class's" : "their date in the LMS",
                  shown(expected)));
    }
    return new Ruling(due, Deductor.TABA, warnings);
  }

  /** A note for each source whose date for the class is not the assignment file's. */
  List<String> disagreements() {
    return Stream.concat(
            disagreement("the LMS", classDueInLms, "The LMS's counts."),
            disagreement("the worksheet", classDueInSheet, "The later one counts."))
        .toList();
  }

  private Stream<String> disagreement(String source, @Nullable StatedTime due, String outcome) {
    StatedTime stated = policy.due();
    return stated == null || due == null || order(policy).compare(due, stated) == 0
        ? Stream.empty()
        : Stream.of(
            "The due dates disagree: %s in the assignment file, and %s in %s. %s"
                .formatted(shown(stated), shown(due), source, outcome));
  }

  private @Nullable StatedTime later(@Nullable StatedTime one, @Nullable StatedTime other) {
    return one == null || (other != null && order(policy).compare(one, other) < 0) ? other : one;
  }

  /** By the minute, since a worksheet has no seconds. No date comes after every date. */
  private static Comparator<@Nullable StatedTime> order(CoursePolicy policy) {
    return Comparator.nullsLast(Comparator.comparing(time -> minute(time, policy)));
  }

  private static ZonedDateTime minute(StatedTime time, CoursePolicy policy) {
    return time.in(policy.zone()).truncatedTo(ChronoUnit.MINUTES);
  }

  private String shown(StatedTime time) {
    return minute(time, policy).toLocalDateTime().toString().replace('T', ' ');
  }
}
