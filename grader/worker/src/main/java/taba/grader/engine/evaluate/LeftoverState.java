package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taba.grader.engine.trials.FieldInspector;
import taba.grader.engine.trials.FieldInspector.FieldValue;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.support.Numbers;
import taba.grader.support.notation.ValuePrinter;

/**
 * A way to reproduce a failure that shows only after other calls on the same object.
 *
 * @param earlier the calls to make first, on freshly loaded classes
 * @param trial the input that then fails
 * @param fields the fields that carry the state, with the values that the earlier calls leave
 */
record LeftoverState(List<Trial> earlier, Trial trial, Map<String, String> fields) {
  /** How many of the calls before the failing one are each tried as the only earlier call. */
  private static final int MAX_SINGLE_CALLS = 12;

  /**
   * Repeats the trials on fresh classes until one fails, and then looks for a shorter way there.
   */
  static Optional<LeftoverState> find(TestInputs inputs, SolutionInstance used, Trial suspect) {
    List<Trial> trials = new ArrayList<>(inputs.small());
    trials.addAll(inputs.examples());
    trials.addAll(inputs.random(0));
    trials.add(suspect);
    trials.add(suspect);
    SolutionInstance replay = used.afresh();
    for (int at = 0; at < trials.size(); at++) {
      Trial trial = trials.get(at);
      if (!passes(replay, trial)) {
        List<Trial> earlier = shortest(trials.subList(0, at), trial, used);
        List<String> classes = replay.loadedClasses();
        return passes(used.afresh(), trial)
            ? Optional.of(
                new LeftoverState(earlier, trial, culprits(earlier, trial, used, classes)))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** A fresh instance on which the earlier calls have been made. */
  SolutionInstance recreate(SolutionInstance solution) {
    return after(earlier, solution.afresh());
  }

  /** The earlier calls in words, to follow "after". */
  String earlierCalls(String method) {
    return earlier.size() == 1
        ? "the call "
            + method
            + "("
            + String.join(", ", ValuePrinter.typed(earlier.get(0).input()))
            + ")"
        : Numbers.count(earlier.size(), "earlier call");
  }

  /** The first line of a trace that is made in this state. */
  String traceHeading(String method) {
    List<String> values = new ArrayList<>();
    fields.forEach((name, value) -> values.add(name + " = " + value));
    return "(after "
        + earlierCalls(method)
        + (values.isEmpty() ? "" : ": " + String.join(", ", values))
        + ")";
  }

  private static List<Trial> shortest(List<Trial> before, Trial trial, SolutionInstance used) {
    for (int at = before.size() - 1; at >= Math.max(0, before.size() - MAX_SINGLE_CALLS); at--) {
      List<Trial> one = List.of(before.get(at));
      if (!passes(after(one, used.afresh()), trial)) {
        return one;
      }
    }
    return before;
  }

  /** The one field whose reset mends the failure, or else all that the earlier calls change. */
  private static Map<String, String> culprits(
      List<Trial> earlier, Trial trial, SolutionInstance used, List<String> classes) {
    SolutionInstance watched = used.afresh();
    FieldInspector inspector = new FieldInspector(watched, classes);
    Map<String, FieldValue> initial = inspector.read();
    after(earlier, watched);
    Map<String, String> changed = new LinkedHashMap<>();
    inspector
        .read()
        .forEach(
            (name, now) -> {
              FieldValue before = initial.get(name);
              if (before != null && !before.text().equals(now.text())) {
                changed.put(name, now.text());
              }
            });
    for (Map.Entry<String, String> field : changed.entrySet()) {
      SolutionInstance mended = used.afresh();
      FieldInspector mender = new FieldInspector(mended, classes);
      FieldValue start = mender.read().get(field.getKey());
      after(earlier, mended);
      if (start != null) {
        mender.reset(start);
        if (passes(mended, trial)) {
          return Map.of(field.getKey(), field.getValue());
        }
      }
    }
    return changed;
  }

  private static SolutionInstance after(List<Trial> calls, SolutionInstance solution) {
    calls.forEach(solution::call);
    return solution;
  }

  private static boolean passes(SolutionInstance solution, Trial trial) {
    return solution.call(trial) instanceof TrialOutcome.Right;
  }
}
