package taba.grader.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import taba.grader.model.PolicyOutcome.ChangeKind;
import taba.grader.model.PolicyOutcome.Recipient;
import taba.grader.model.PolicyOutcome.ScoreChange;
import taba.spi.Style;

/**
 * The scores of a whole batch: what {@code scores.json} holds.
 *
 * @param submissions each submission's scores, sorted by its name
 * @param faults submissions that have no current score because the grader failed on them
 * @param notes what a person should know about the download as a whole
 */
public record BatchResults(
    String title,
    long seed,
    List<SubmissionScore> submissions,
    List<Fault> faults,
    List<String> notes) {

  /**
   * One submission's scores.
   *
   * @param score the final score
   * @param policy null unless a due date, an adjustment or a roster bears on it
   * @param review its flags, the strongest first; null after a single check, and before release
   *     1.2.0
   */
  public record SubmissionScore(
      String submission,
      Student student,
      BigDecimal score,
      BigDecimal maxScore,
      List<String> notes,
      List<ExerciseScore> exercises,
      @Nullable PolicyOutcome policy,
      @Nullable List<ReviewFlag> review) {

    public SubmissionScore(
        String submission,
        Student student,
        BigDecimal score,
        BigDecimal maxScore,
        List<String> notes,
        List<ExerciseScore> exercises) {
      this(submission, student, score, maxScore, notes, exercises, null, null);
    }

    /** What a person should look at. */
    public List<ReviewFlag> flags() {
      return review == null ? List.of() : review;
    }

    public SubmissionScore withReview(List<ReviewFlag> flags) {
      return new SubmissionScore(
          submission, student, score, maxScore, notes, exercises, policy, flags);
    }

    /** The changes made to the score earned. */
    public List<ScoreChange> changes() {
      return policy == null ? List.of() : policy.changes();
    }

    /** The students that a sheet names as its authors. */
    public List<Recipient> recipients() {
      return policy == null ? List.of() : policy.recipients();
    }

    /** Whether the adjustments say whose it is, in place of the download. */
    public boolean tied() {
      return recipients().stream().anyMatch(recipient -> recipient.line() > 0);
    }

    /** Whether it is late: by its times if they are known, and otherwise as the download says. */
    public boolean late() {
      Boolean known = policy == null ? null : policy.late();
      return known == null ? student.late() : known;
    }

    /** Whether points were taken off for lateness. */
    public boolean lateDeducted() {
      return changes().stream()
          .anyMatch(c -> c.kind() == ChangeKind.LATE && c.to().compareTo(c.from()) < 0);
    }

    /** The scores as graded, before any change. */
    public SubmissionScore earned() {
      return policy == null
          ? this
          : new SubmissionScore(
              submission,
              student,
              policy.earned(),
              maxScore,
              notes,
              changed(ScoreChange::from),
              null,
              review);
    }

    /** The scores as graded, with an outcome's changes made to them. */
    public SubmissionScore with(PolicyOutcome outcome, BigDecimal total) {
      List<ExerciseScore> after =
          new SubmissionScore(
                  submission, student, total, maxScore, notes, earned().exercises, outcome, review)
              .changed(ScoreChange::to);
      return new SubmissionScore(
          submission, student, total, maxScore, notes, after, outcome, review);
    }

    /** The scores that one of its {@link #recipients} gets. */
    public SubmissionScore of(Recipient one) {
      if (policy == null) {
        return this;
      }
      List<ScoreChange> changes = one.changes().isEmpty() ? policy.changes() : one.changes();
      return with(
          new PolicyOutcome(
              policy.earned(),
              changes,
              policy.handedIn(),
              policy.due(),
              policy.late(),
              List.of(one),
              policy.warnings()),
          one.score());
    }

    private List<ExerciseScore> changed(Function<ScoreChange, BigDecimal> side) {
      List<ExerciseScore> all = new ArrayList<>(exercises);
      for (ScoreChange change : changes()) {
        all.replaceAll(
            e ->
                e.id().equals(change.exercise())
                    ? new ExerciseScore(
                        e.id(),
                        e.verdict(),
                        side.apply(change),
                        e.maxScore(),
                        e.mistake(),
                        e.style())
                    : e);
      }
      return List.copyOf(all);
    }
  }

  /** One exercise's score, with the style if it is accepted. */
  public record ExerciseScore(
      String id,
      Verdict verdict,
      BigDecimal score,
      BigDecimal maxScore,
      @Nullable Mistake mistake,
      @Nullable Style style) {}

  /** Why a person should look at a submission. */
  public enum FlagKind {
    /** It is the same work as another submission. */
    COPY,
    /** It is the same as the reference solutions. */
    REFERENCE,
    /** It is accepted, but unlike any known solution. */
    UNUSUAL;

    /** The name used in the scores. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Something for the instructor alone to look at. It changes no score.
   *
   * @param exercise null if it is about several, or about the files as a whole
   */
  public record ReviewFlag(FlagKind kind, @Nullable String exercise, String message) {}

  /** A submission that the grader failed on. */
  public record Fault(String submission, Student student, String message) {}
}
