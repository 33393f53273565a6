package taba.grader.batch.verify;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** A solution, which makes exactly the claimed calls unless it may stop early. */
  record Accepted(String section, Style style, Formula claim, boolean stopsEarly)
      implements DeclaredVerdict {
    @Override
    public String verdict() {
      return words(Verdict.ACCEPTED, Stream.of(style.id()));
    }

    boolean admits(CallCount count) {
      return count.calls() == count.claimed()
          || (stopsEarly && count.negative() && count.calls() < count.claimed());
    }
  }

  /** A non-solution, which breaks exactly these rules. */
  record Rejected(String section, List<Rule> breaks) implements DeclaredVerdict {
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
      return new Accepted(
          solution.section(),
          solution.style(),
          new Formula(solution.calls()),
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
