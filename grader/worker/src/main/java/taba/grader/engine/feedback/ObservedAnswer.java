package taba.grader.engine.feedback;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.trials.PlainValue;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;

/** What a solution did on one input. */
public record ObservedAnswer(Trial trial, TrialOutcome outcome) {
  /** Whether the right answer is false or empty. */
  public boolean isNegative() {
    return trial.hasNoAnswer() || Boolean.FALSE.equals(trial.expected());
  }

  boolean isRight() {
    return outcome instanceof TrialOutcome.Right;
  }

  PlainValue expected() {
    return trial.plainExpected();
  }

  /** Null if it threw an exception. */
  @Nullable PlainValue actual() {
    return outcome instanceof TrialOutcome.Wrong wrong
        ? wrong.value()
        : isRight() ? expected() : null;
  }

  List<Integer> sizes() {
    return trial.sizes();
  }
}
