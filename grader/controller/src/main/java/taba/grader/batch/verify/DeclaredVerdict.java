package taba.grader.batch.verify;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Formula;
import taba.spi.NonSolution;
import taba.spi.Rule;
import taba.spi.Solution;
import taba.spi.Style;

/** The verdict that a reference program's annotation declares. */
sealed interface DeclaredVerdict {
  String section();

  /** As {@link #verdictOf} words a result. */
  String verdict();

  /** Whether the result is as declared. */
  boolean matches(ExerciseResult result);

  /**
   * A solution, which makes exactly the claimed calls unless it may stop early. Its style and its
   * claim are null where it leaves them open.
   */
  record Accepted(
      String section, @Nullable Style style, @Nullable Formula claim, boolean stopsEarly)
      implements DeclaredVerdict {
    @Override
    public boolean matches(ExerciseResult result) {
      return result.verdict() == Verdict.ACCEPTED && (style == null || style == result.style());
    }

    @Override
    public String verdict() {
      return words(Verdict.ACCEPTED, Stream.ofNullable(style).map(Style::id));
    }

    boolean admits(CallCount count) {
      return claim == null
          || count.calls() == count.claimed()
          || (stopsEarly && count.negative() && count.calls() < count.claimed());
    }
  }

  /** A non-solution, which breaks exactly these rules, or any if it names none. */
  record Rejected(String section, List<Rule> breaks) implements DeclaredVerdict {
    @Override
    public boolean matches(ExerciseResult result) {
      return breaks.isEmpty()
          ? result.verdict() == Verdict.REJECTED
          : verdict().equals(verdictOf(result));
    }

    @Override
    public String verdict() {
      return words(Verdict.REJECTED, ids(breaks.stream()));
    }
  }

  /** Throws IllegalArgumentException if the annotations are missing, at odds or malformed. */
  static DeclaredVerdict of(Class<?> reference) {
    Solution solution = reference.getAnnotation(Solution.class);
    NonSolution nonSolution = reference.getAnnotation(NonSolution.class);
    if (solution != null && nonSolution == null) {
      boolean claims = !solution.calls().isEmpty();
      return new Accepted(
          solution.section(),
          claims || solution.style() != Style.DIRECT ? solution.style() : null,
          claims ? new Formula(solution.calls()) : null,
          solution.stopsEarly());
    }
    if (nonSolution != null && solution == null) {
      return new Rejected(nonSolution.section(), List.of(nonSolution.breaks()));
    }
    throw new IllegalArgumentException("It needs exactly one of @Solution and @NonSolution");
  }

  /**
   * The verdict with its style or its broken rules, such as {@code rejected: calls, traversals}.
   */
  static String verdictOf(ExerciseResult result) {
    return words(
        result.verdict(),
        result.verdict() == Verdict.ACCEPTED
            ? Stream.ofNullable(result.style()).map(Style::id)
            : ids(result.violations().stream().map(Violation::rule)));
  }

  private static Stream<String> ids(Stream<Rule> rules) {
    return rules.distinct().sorted().map(Rule::id);
  }

  private static String words(Verdict verdict, Stream<String> details) {
    String joined = details.collect(Collectors.joining(", "));
    return joined.isEmpty() ? verdict.id() : verdict.id() + ": " + joined;
  }
}
