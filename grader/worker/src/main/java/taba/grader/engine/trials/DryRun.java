package taba.grader.engine.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import taba.grader.model.SourceLocation;
import taba.grader.support.notation.ValuePrinter;

/**
 * Runs an author's solution within the limits, before anything asks it for right answers. There no
 * limit holds it, and an endless loop would hang the worker.
 */
public final class DryRun {
  private DryRun() {}

  /**
   * How it fails on the first input on which it gives no answer. The inputs' answers are not read.
   */
  public static Optional<String> failureOf(SolutionInstance solution, TestInputs inputs) {
    List<Trial> trials = new ArrayList<>(inputs.small());
    trials.addAll(inputs.examples());
    trials.addAll(inputs.random(0));
    for (int shape = 0; shape < inputs.shapes(); shape++) {
      trials.add(inputs.shaped(shape, inputs.exercise().size()));
    }
    for (Trial trial : trials) {
      TrialOutcome outcome = solution.call(inputs.unchecked(trial.input()));
      if (outcome instanceof TrialOutcome.Thrown
          || (outcome instanceof TrialOutcome.Stopped stop && !stop.isForbidden())) {
        return Optional.of(failure(trial, outcome));
      }
    }
    return Optional.empty();
  }

  /** A sentence without its full stop. */
  public static String failure(Trial trial, TrialOutcome outcome) {
    return "On %s the solution %s".formatted(typed(trial), words(outcome));
  }

  public static String typed(Trial trial) {
    return String.join(" and ", ValuePrinter.typed(trial.input()));
  }

  /** Completes "it …", for an outcome that is not right. */
  public static String words(TrialOutcome outcome) {
    if (outcome instanceof TrialOutcome.Wrong wrong) {
      return "gives " + wrong.answer();
    } else if (outcome instanceof TrialOutcome.Thrown thrown) {
      return "throws " + thrown.exception() + at(thrown.places());
    }
    return "does not finish within the limits"
        + (outcome instanceof TrialOutcome.Stopped stop ? at(stop.places()) : "");
  }

  private static String at(List<SourceLocation> places) {
    return places.isEmpty() || places.get(0).line() == 0
        ? ""
        : " (%s, line %d)".formatted(places.get(0).file(), places.get(0).line());
  }
}
