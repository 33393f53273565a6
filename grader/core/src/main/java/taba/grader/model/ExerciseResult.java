package taba.grader.model;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.spi.Style;

/**
 * The result of grading one exercise of one submission. Its texts may quote anything that a student
 * wrote, control characters too: whoever shows them escapes them.
 *
 * @param solution the name of the class that counted
 * @param passedOver the other classes that implement the exercise
 * @param style how an accepted solution works
 * @param violations the rules that a rejected solution breaks, the root cause first
 * @param repair a change with which a failing solution passes, if one was found
 * @param note one line about work that was left out of the measures, such as printing a list
 * @param printed the start of what the solution printed
 * @param growth calls at increasing sizes; empty unless accepted or rejected
 * @param evidence for the instructor's review, and never part of a report
 */
public record ExerciseResult(
    String id,
    Verdict verdict,
    @Nullable String solution,
    List<String> passedOver,
    @Nullable Style style,
    @Nullable Mistake mistake,
    List<Violation> violations,
    @Nullable Problem problem,
    @Nullable String hint,
    @Nullable Repair repair,
    @Nullable String note,
    String printed,
    @Nullable Trace trace,
    List<CallsAtSize> growth,
    Evidence evidence)
    implements Serializable {

  /**
   * What the review needs to know of a solution.
   *
   * @param methods its code, to be compared with that of others
   * @param unusual the ways in which an accepted solution is unlike every reference solution
   */
  public record Evidence(List<MethodFingerprint> methods, List<Problem> unusual)
      implements Serializable {
    public static final Evidence NONE = new Evidence(List.of(), List.of());
  }

  /**
   * One method of a solution, with its lambdas.
   *
   * @param hash equal for methods that differ only in names, strings, layout and comments
   * @param size in bytecode instructions
   * @param firstLine 0 without debug information, as is the last
   * @param summary its name and what it calls, to be shown where there is no source
   */
  public record MethodFingerprint(
      long hash, int size, String file, int firstLine, int lastLine, String summary)
      implements Serializable {}

  /**
   * A small edit of one line, with which a failing solution was shown to pass every trial.
   *
   * @param edit completes "On this line, …". It gives the answer away, so it is empty in a report
   */
  public record Repair(SourceLocation place, String edit) implements Serializable {

    /** How far the search for one goes. */
    public enum Effort {
      /** For a batch: the plainest edits, in a submission's first wrong exercise. */
      BRIEF,
      /** For one submission: all edits, in every failing exercise. */
      THOROUGH
    }

    public Repair withoutEdit() {
      return new Repair(place, "");
    }
  }

  /** An exercise that nothing in the submission attempts. */
  public static ExerciseResult missing(String id) {
    return builder(id, Verdict.MISSING).build();
  }

  /** An exercise for which there is no run to show. */
  public static ExerciseResult bare(
      String id,
      Verdict verdict,
      @Nullable Mistake mistake,
      @Nullable Problem problem,
      @Nullable String hint) {
    return builder(id, verdict).mistake(mistake).problem(problem).hint(hint).build();
  }

  public static Builder builder(String id, Verdict verdict) {
    return new Builder(id, verdict);
  }

  public Builder toBuilder() {
    return builder(id, verdict)
        .solution(solution)
        .passedOver(passedOver)
        .style(style)
        .mistake(mistake)
        .violations(violations)
        .problem(problem)
        .hint(hint)
        .repair(repair)
        .note(note)
        .printed(printed)
        .trace(trace)
        .growth(growth)
        .evidence(evidence);
  }

  /** Builds a result whose parts are empty until they are set. */
  public static final class Builder {
    private final String id;
    private final Verdict verdict;
    private @Nullable String solution;
    private List<String> passedOver = List.of();
    private @Nullable Style style;
    private @Nullable Mistake mistake;
    private List<Violation> violations = List.of();
    private @Nullable Problem problem;
    private @Nullable String hint;
    private @Nullable Repair repair;
    private @Nullable String note;
    private String printed = "";
    private @Nullable Trace trace;
    private List<CallsAtSize> growth = List.of();
    private Evidence evidence = Evidence.NONE;

    private Builder(String id, Verdict verdict) {
      this.id = id;
      this.verdict = verdict;
    }

    public Builder solution(@Nullable String solution) {
      this.solution = solution;
      return this;
    }

    public Builder passedOver(List<String> passedOver) {
      this.passedOver = passedOver;
      return this;
    }

    public Builder style(@Nullable Style style) {
      this.style = style;
      return this;
    }

    public Builder mistake(@Nullable Mistake mistake) {
      this.mistake = mistake;
      return this;
    }

    public Builder violations(List<Violation> violations) {
      this.violations = violations;
      return this;
    }

    public Builder problem(@Nullable Problem problem) {
      this.problem = problem;
      return this;
    }

    public Builder hint(@Nullable String hint) {
      this.hint = hint;
      return this;
    }

    public Builder repair(@Nullable Repair repair) {
      this.repair = repair;
      return this;
    }

    public Builder note(@Nullable String note) {
      this.note = note;
      return this;
    }

    public Builder printed(String printed) {
      this.printed = printed;
      return this;
    }

    public Builder trace(@Nullable Trace trace) {
      this.trace = trace;
      return this;
    }

    public Builder growth(List<CallsAtSize> growth) {
      this.growth = growth;
      return this;
    }

    public Builder evidence(Evidence evidence) {
      this.evidence = evidence;
      return this;
    }

    public ExerciseResult build() {
      return new ExerciseResult(
          id,
          verdict,
          solution,
          passedOver,
          style,
          mistake,
          violations,
          problem,
          hint,
          repair,
          note,
          printed,
          trace,
          growth,
          evidence);
    }
  }
}
