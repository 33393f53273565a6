package taba.grader.engine.feedback;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recorder.ValueFormatter;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Problem.Counterexample;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.model.Verdict;
import taba.grader.support.Numbers;
import taba.grader.support.notation.ValuePrinter;

/** The messages for a call that did not give the right answer. */
public final class FailureMessages {
  /** Up to this size, running out of steps means that the program does not end at all. */
  private static final int MAX_SMALL_SIZE = 12;

  /** The message for a wrong answer of which no cause is known. */
  static final String WRONG = "The answer is wrong.";

  private final Trial trial;
  private final int size;
  private final RunLimits limits;

  public FailureMessages(Trial trial, RunLimits limits) {
    this.trial = trial;
    this.size = trial.size();
    this.limits = limits;
  }

  /** The release is the newest that the student's classes were built for. */
  public Diagnosis of(TrialOutcome outcome, int release) {
    if (outcome instanceof TrialOutcome.Wrong wrong) {
      return wrong(wrong);
    } else if (outcome instanceof TrialOutcome.Thrown thrown) {
      return thrown(thrown);
    } else if (outcome instanceof TrialOutcome.Stopped stopped) {
      return stopped(stopped);
    } else if (outcome instanceof TrialOutcome.Unloadable unloadable) {
      return LoadingMessages.unloadable(unloadable, release);
    }
    throw new IllegalArgumentException("A right answer is no failure");
  }

  private Diagnosis wrong(TrialOutcome.Wrong wrong) {
    if (wrong.isNull()) {
      return new Diagnosis(
          Verdict.WRONG,
          Mistake.NULL_ANSWER,
          problem("The answer is null.", List.of(), "null"),
          "The answer to this exercise is never null. Look for a path on which nothing else is returned.");
    }
    return new Diagnosis(
        Verdict.WRONG,
        Mistake.WRONG_ANSWER,
        problem(
            WRONG + FirstDifference.describe(trial.plainExpected(), wrong.value()),
            List.of(),
            wrong.answer()),
        "This is the smallest input found on which it goes wrong. Work it by hand, and find the"
            + " first line of the trace that differs from your working.");
  }

  private Diagnosis thrown(TrialOutcome.Thrown thrown) {
    String what = "throws " + thrown.exception();
    if (thrown.starting()) {
      String message =
          "Making an object of the class " + what + MessageParts.at(thrown.places()) + ".";
      return new Diagnosis(
          Verdict.WRONG,
          Mistake.EXCEPTION,
          new Problem(message, thrown.places(), null),
          "The constructor and the fields' initializers run before your method is first called.");
    }
    String hint =
        "Follow the trace to the call that throws, and see which case it does not expect.";
    String message = "It " + what + MessageParts.at(thrown.places()) + ".";
    return new Diagnosis(
        Verdict.WRONG, Mistake.EXCEPTION, problem(message, thrown.places(), what), hint);
  }

  private Diagnosis stopped(TrialOutcome.Stopped stop) {
    String who = stop.starting() ? "Making an object of the class" : "It";
    String at = MessageParts.at(stop.places());
    return switch (stop.reason()) {
      case STEPS ->
          stopped(
              stop,
              Mistake.STEP_LIMIT,
              who
                  + " was still running after "
                  + Numbers.grouped(limits.steps())
                  + " operations"
                  + at
                  + ".",
              size <= MAX_SMALL_SIZE
                  ? "The code at that line goes round for ever. What should bring it to an end, and does not change?"
                  : "The work explodes as the input grows. Is the same recursive call made twice,"
                      + " where one result could be kept in a variable?");
      case DEPTH ->
          stopped(
              stop,
              Mistake.DEPTH_LIMIT,
              who + " went more than " + Numbers.count(limits.depth(), "call") + " deep" + at + ".",
              "A recursion needs a base case, and every call must be given something smaller.");
      case EVENTS ->
          new Diagnosis(
              Verdict.STOPPED,
              Mistake.STEP_LIMIT,
              new Problem("It does too much work to be measured on an input of size " + size + "."),
              "The answer is right, but it takes hundreds of method calls or loop trips for each element. Look for a helper that does far more than it needs to.");
      case ALLOCATION ->
          stopped(
              stop,
              Mistake.MEMORY_LIMIT,
              who
                  + " made more than "
                  + limits.megabytesInACall()
                  + " MB of strings, arrays and copies"
                  + at
                  + ".",
              "Look for a loop around that line that never ends, or for a size that is far too large.");
      case MEMORY -> LoadingMessages.outOfMemory(limits);
      case FORBIDDEN ->
          new Diagnosis(
              Verdict.FORBIDDEN,
              Mistake.FORBIDDEN_API,
              new Problem(
                  who + " reaches " + stop.what() + at + ", which is not allowed.",
                  stop.places(),
                  null),
              ForbiddenHints.of(stop.what(), stop.starting()));
    };
  }

  private Diagnosis stopped(
      TrialOutcome.Stopped stop, Mistake mistake, String message, String hint) {
    Problem problem = problem(message, stop.places(), stop.starting() ? null : "no answer");
    return new Diagnosis(Verdict.STOPPED, mistake, problem, hint);
  }

  private Problem problem(String message, List<SourceLocation> places, @Nullable String actual) {
    return new Problem(
        message,
        places,
        actual == null
            ? null
            : new Counterexample(
                ValuePrinter.typed(trial.input()),
                ValueFormatter.show(trial.expected(), ValuePrinter.MAX_WIDTH),
                actual));
  }
}
