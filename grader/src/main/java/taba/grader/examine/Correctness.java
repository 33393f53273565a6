package taba.grader.examine;

import java.util.List;
import taba.grader.trials.Exam;
import taba.grader.trials.Outcome;
import taba.grader.trials.Subject;
import taba.grader.trials.Trial;

/** Puts the small and the random trials to a solution. */
final class Correctness {
  private Correctness() {}

  /** Fails with the first small input that fails, or else with a random one, shrunk. */
  static void check(Exam exam, Subject subject) throws Miss {
    for (List<Trial> trials : List.of(exam.small(), exam.examples(), exam.random())) {
      for (Trial trial : trials) {
        Outcome outcome = subject.call(trial);
        if (!(outcome instanceof Outcome.Right)) {
          throw shrunk(exam, subject, new Miss(trial, outcome));
        }
      }
    }
  }

  private static Miss shrunk(Exam exam, Subject subject, Miss first) {
    if (!isWrong(first.outcome)) {
      return first;
    }
    Miss[] smallest = {first};
    boolean[] stopped = {false};
    exam.shrink(
        first.trial,
        candidate -> {
          // A run that has to be stopped is dear, and there may be many more of them.
          Outcome outcome = stopped[0] ? Outcome.RIGHT : subject.call(candidate);
          stopped[0] |= outcome instanceof Outcome.Stopped;
          smallest[0] = isWrong(outcome) ? new Miss(candidate, outcome) : smallest[0];
          return isWrong(outcome);
        });
    return smallest[0];
  }

  static boolean isWrong(Outcome outcome) {
    return outcome instanceof Outcome.Wrong
        || (outcome instanceof Outcome.Thrown thrown && !thrown.starting());
  }

  /** Whether the solution is a stub: it declares every question unsupported. */
  static boolean isStub(Exam exam, Subject subject, Miss miss) {
    return isUnsupported(miss.outcome)
        && exam.small().stream().map(subject::call).allMatch(Correctness::isUnsupported);
  }

  private static boolean isUnsupported(Outcome outcome) {
    return outcome instanceof Outcome.Thrown thrown && thrown.unsupported() && !thrown.starting();
  }
}
