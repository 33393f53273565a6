package taba.grader.engine.evaluate;

import java.util.List;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;

/** Puts the small and the random trials to a solution. */
final class AnswerChecker {
  private AnswerChecker() {}

  /** Fails with the first small input that fails, or else with a random one, shrunk. */
  static void check(TestInputs exam, SolutionInstance subject) throws TrialFailedException {
    for (List<Trial> trials : List.of(exam.small(), exam.examples(), exam.random())) {
      for (Trial trial : trials) {
        TrialOutcome outcome = subject.call(trial);
        if (!(outcome instanceof TrialOutcome.Right)) {
          throw shrunk(exam, subject, new TrialFailedException(trial, outcome));
        }
      }
    }
  }

  private static TrialFailedException shrunk(
      TestInputs exam, SolutionInstance subject, TrialFailedException first) {
    if (!isWrong(first.outcome)) {
      return first;
    }
    TrialFailedException[] smallest = {first};
    boolean[] stopped = {false};
    exam.shrink(
        first.trial,
        candidate -> {
          // A run that has to be stopped is dear, and there may be many more of them.
          TrialOutcome outcome = stopped[0] ? TrialOutcome.RIGHT : subject.call(candidate);
          stopped[0] |= outcome instanceof TrialOutcome.Stopped;
          smallest[0] =
              isWrong(outcome) ? new TrialFailedException(candidate, outcome) : smallest[0];
          return isWrong(outcome);
        });
    return smallest[0];
  }

  static boolean isWrong(TrialOutcome outcome) {
    return outcome instanceof TrialOutcome.Wrong
        || (outcome instanceof TrialOutcome.Thrown thrown && !thrown.starting());
  }

  /** Whether the solution is a stub: it declares every question unsupported. */
  static boolean isStub(TestInputs exam, SolutionInstance subject, TrialFailedException miss) {
    return isUnsupported(miss.outcome)
        && exam.small().stream().map(subject::call).allMatch(AnswerChecker::isUnsupported);
  }

  private static boolean isUnsupported(TrialOutcome outcome) {
    return outcome instanceof TrialOutcome.Thrown thrown
        && thrown.unsupported()
        && !thrown.starting();
  }
}
