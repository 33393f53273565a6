package taba.grader.engine.evaluate;

import java.util.List;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;

/** Checks a solution's answers on the small inputs, the examples and the random inputs. */
final class AnswerChecker {
  private final TestInputs inputs;
  private final Runnable renewTimeLimit;

  /** The time limit is renewed for each further round, so that many trials cost no one points. */
  AnswerChecker(TestInputs inputs, Runnable renewTimeLimit) {
    this.inputs = inputs;
    this.renewTimeLimit = renewTimeLimit;
  }

  /** Fails with the first small input that fails, or else with a random one, shrunk. */
  void check(SolutionInstance solution) throws TrialFailedException {
    try {
      checkWithoutShrinking(solution);
    } catch (TrialFailedException failure) {
      throw isWrong(failure.outcome) ? shrunk(solution, failure) : failure;
    }
  }

  void checkWithoutShrinking(SolutionInstance solution) throws TrialFailedException {
    run(inputs.small(), solution);
    run(inputs.examples(), solution);
    for (int round = 0; round < inputs.randomRounds(); round++) {
      if (round > 0) {
        renewTimeLimit.run();
      }
      run(inputs.random(round), solution);
    }
  }

  private static void run(List<Trial> trials, SolutionInstance solution)
      throws TrialFailedException {
    for (Trial trial : trials) {
      TrialOutcome outcome = solution.call(trial);
      if (!(outcome instanceof TrialOutcome.Right)) {
        throw new TrialFailedException(trial, outcome);
      }
    }
  }

  TrialFailedException shrunk(SolutionInstance solution, TrialFailedException first) {
    TrialFailedException[] smallest = {first};
    boolean[] stopped = {false};
    inputs.shrink(
        first.trial,
        candidate -> {
          // A run that has to be stopped is slow, and there may be many more of them.
          TrialOutcome outcome = stopped[0] ? TrialOutcome.RIGHT : solution.call(candidate);
          stopped[0] |= outcome instanceof TrialOutcome.Stopped;
          if (isWrong(outcome)) {
            smallest[0] = new TrialFailedException(candidate, outcome);
          }
          return isWrong(outcome);
        });
    return smallest[0];
  }

  static boolean isWrong(TrialOutcome outcome) {
    return outcome instanceof TrialOutcome.Wrong
        || (outcome instanceof TrialOutcome.Thrown thrown && !thrown.starting());
  }

  /** Whether the solution is a stub: it throws UnsupportedOperationException on every input. */
  boolean isStub(SolutionInstance solution, TrialFailedException failure) {
    return isUnsupported(failure.outcome)
        && inputs.small().stream().map(solution::call).allMatch(AnswerChecker::isUnsupported);
  }

  private static boolean isUnsupported(TrialOutcome outcome) {
    return outcome instanceof TrialOutcome.Thrown thrown
        && thrown.unsupported()
        && !thrown.starting();
  }
}
