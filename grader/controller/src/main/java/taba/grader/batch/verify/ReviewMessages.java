package taba.grader.batch.verify;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import taba.derive.DerivedExercise;
import taba.grader.model.SourceLocation;
import taba.grader.model.Violation;
import taba.grader.protocol.ExerciseReview;
import taba.grader.protocol.ExerciseReview.MissedMutant;
import taba.grader.protocol.ExerciseReview.SearchFindings;
import taba.grader.protocol.ExerciseReview.ShapeBudget;
import taba.grader.support.Numbers;
import taba.spi.Allow;
import taba.spi.Exercise;
import taba.spi.Forbid;
import taba.spi.Rule;

/** Words a review for the exercise's author, with the remedy that its form, file or JAR, offers. */
record ReviewMessages(Exercise<?> exercise) {
  private static final String GENERATE = "static Input generate(int size, Random random)";

  /**
   * A derived budget that is this many times larger on one shape than on another is pointed out.
   */
  private static final int UNEVEN_BUDGET = 4;

  boolean isFile() {
    return exercise instanceof DerivedExercise<?>;
  }

  /** How the interface of an exercise file has to change for a solution to break these rules. */
  List<String> allowancesFor(List<Violation> violations) {
    if (!isFile() || violations.isEmpty()) {
      return List.of();
    }
    Forbid forbid = exercise.type().getAnnotation(Forbid.class);
    Allow allow = exercise.type().getAnnotation(Allow.class);
    Set<Rule> needed = EnumSet.noneOf(Rule.class);
    List<String> advice = new ArrayList<>();
    for (Rule rule : violations.stream().map(Violation::rule).distinct().toList()) {
      if (forbid != null && List.of(forbid.value()).contains(rule)) {
        advice.add("Change the solution, or take Rule." + rule + " out of @Forbid.");
      } else if (rule == Rule.CALLS && exercise.statedBudget().isPresent()) {
        advice.add("It needs a larger @Budget, or none: then the budget follows from its calls.");
      } else {
        needed.add(rule);
      }
    }
    if (!needed.isEmpty()) {
      needed.addAll(allow == null ? List.of() : List.of(allow.value()));
      String rules = needed.stream().map(rule -> "Rule." + rule).collect(joining(", "));
      advice.add("It needs @Allow({%s}) on the interface.".formatted(rules));
    }
    return advice;
  }

  /** What the budget comes to, and what became of the mutants. */
  List<String> notes(ExerciseReview review) {
    return exercise.rules().contains(Rule.CALLS)
        ? List.of(budget(review.budgets()), mutants(review))
        : List.of(mutants(review));
  }

  private String budget(List<ShapeBudget> budgets) {
    ShapeBudget least = Collections.min(budgets, Comparator.comparingLong(ShapeBudget::calls));
    ShapeBudget most = Collections.max(budgets, Comparator.comparingLong(ShapeBudget::calls));
    String calls =
        least.calls() == most.calls()
            ? most.calls() + " calls"
            : "from %d calls (on %s) to %d (on %s)"
                .formatted(least.calls(), least.description(), most.calls(), most.description());
    String text =
        "Budget: cost is measured at size %d, on %s. There a student may make %s, and the usual slack."
            .formatted(exercise.size(), Numbers.count(budgets.size(), "shape"), calls);
    return exercise.statedBudget().isEmpty() && UNEVEN_BUDGET * least.calls() < most.calls()
        ? text
            + "\nSo where the solution stops early, a student's must too. If that is not the point, add a @Solution that does not stop, or a @Budget."
        : text;
  }

  private static String mutants(ExerciseReview review) {
    SearchFindings search = review.search();
    String text =
        "Mutants: the trials catch %d of the solution's %d."
            .formatted(review.caught(), review.mutants());
    int alike = review.mutants() - review.caught() - search.missed();
    if (search.missed() > 0) {
      text += " They miss " + search.missed() + " that a further input catches.";
    }
    return alike == 0 || search.inputs() == 0
        ? text
        : text
            + " %s gave right answers on %s as well."
                .formatted(
                    Numbers.count(alike, "other"), Numbers.count(search.inputs(), "further input"));
  }

  /** The sentence on how the solution fails, with the remedy. */
  String mend(String failure) {
    return "%s. Mend the solution, or %s."
        .formatted(
            failure, isFile() ? "rule the input out in requires" : "stop generating that input");
  }

  /** What lets a wrong program through, or would stop grading at another seed. */
  List<String> defects(SearchFindings search) {
    List<String> defects = new ArrayList<>();
    if (search.solutionFailure() != null) {
      defects.add("At another seed it could not be graded. " + mend(search.solutionFailure()));
    }
    if (!search.shown().isEmpty()) {
      defects.add(
          "The trials let wrong programs through.\n"
              + search.shown().stream().map(ReviewMessages::lacking).collect(joining())
              + (isFile()
                  ? "Make such inputs in "
                      + GENERATE
                      + ", list them in static List<Input> examples(), or rule them out in requires."
                  : "Add such inputs to smallInputs(), or rule them out in admits(Input)."));
    }
    return defects;
  }

  private static String lacking(MissedMutant mutant) {
    SourceLocation place = mutant.place();
    return "With %s (%s%s) the solution passes every trial. They lack the input %s, on which it then %s. The right answer is %s.\n"
        .formatted(
            mutant.change(),
            place.file(),
            place.line() > 0 ? ", line " + place.line() : "",
            mutant.input(),
            mutant.outcome(),
            mutant.expected());
  }

  List<String> warnings(ExerciseReview review) {
    List<String> warnings = new ArrayList<>();
    if (review.onlyLargeAnswer() != null) {
      warnings.add(
          "Every large input has the answer %s, so a program that gives it for all large inputs passes. Make some with another answer in %s."
              .formatted(review.onlyLargeAnswer(), isFile() ? GENERATE : "shapes()"));
    }
    if (review.search().inputs() == 0) {
      warnings.add(
          "The mutants that pass the trials were not looked into: on further inputs the exercise's own code fails, or runs out of time or memory.");
    }
    return warnings;
  }
}
