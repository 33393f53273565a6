package taba.grader.engine.feedback;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Problem.Counterexample;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.model.Verdict;
import taba.grader.support.Numbers;

/** What to say of a call that did not give the right answer. */
public final class FailureMessages {
  /** Up to this size, running out of steps means that the program does not end at all. */
  private static final int SMALL = 12;

  private final List<String> input;
  private final int size;
  private final String expected;
  private final RunLimits limits;

  /** About one input, of this size, and its right answer. */
  public FailureMessages(List<String> input, int size, String expected, RunLimits limits) {
    this.input = input;
    this.size = size;
    this.expected = expected;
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

  /** The same failure, once it is known to go away on freshly loaded classes. */
  public static Diagnosis fromLeftoverState(Diagnosis plain) {
    return because(
        plain,
        Mistake.LEFTOVER_STATE,
        "State left over from an earlier call is the cause: on freshly loaded classes this input"
            + " passes.",
        List.of(),
        "One object answers all the questions. Reset every field that serves as a cursor, a counter"
            + " or a result at the start of each call, or pass it as a parameter instead.");
  }

  /** The same failure, once it is known to go away when equal elements are one object. */
  public static Diagnosis fromIdentityTest(Diagnosis plain, List<SourceLocation> tests) {
    return because(
        plain,
        Mistake.IDENTITY_COMPARISON,
        "Elements are compared with == or !="
            + MessageParts.at(tests)
            + ": the answer is right only when equal elements are the very same object.",
        tests,
        "Two elements can be equal without being one object. Compare them with equals.");
  }

  /** The same failure, when its input is too large to trace and an example is traced instead. */
  public static Diagnosis withTraceOfExample(Diagnosis plain) {
    String hint =
        switch (plain.mistake()) {
          case WRONG_ANSWER, EXCEPTION ->
              "It fails only on larger inputs, so the trace is of a small example that passes. Look for a fixed size or a limit that the input above goes beyond.";
          default -> plain.hint();
        };
    return new Diagnosis(plain.verdict(), plain.mistake(), plain.problem(), hint);
  }

  private static Diagnosis because(
      Diagnosis plain, Mistake mistake, String cause, List<SourceLocation> places, String hint) {
    Problem problem = plain.problem();
    List<SourceLocation> marked = places.isEmpty() ? problem.places() : places;
    String message = cause + " " + problem.message();
    return new Diagnosis(
        plain.verdict(), mistake, new Problem(message, marked, problem.counterexample()), hint);
  }

  private Diagnosis wrong(TrialOutcome.Wrong wrong) {
    if (wrong.isNull()) {
      return new Diagnosis(
          Verdict.WRONG,
          Mistake.NULL_ANSWER,
          problem("The answer is null.", List.of(), "null"),
          "No exercise has null for an answer. Look for a path on which nothing else is returned.");
    }
    return new Diagnosis(
        Verdict.WRONG,
        Mistake.WRONG_ANSWER,
        problem("The answer is wrong.", List.of(), wrong.answer()),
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
          "The constructor and the fields' initializers run before any question is asked.");
    }
    String hint =
        thrown.exception().endsWith("of the empty list")
            ? "A cursor has run off the end of its list. Ask isEmpty() before head() or tail(), and"
                + " think about what the answer is when that happens."
            : "Follow the trace to the call that throws, and see which case it does not expect.";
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
                  + " method calls and loop trips"
                  + at
                  + ".",
              size <= SMALL
                  ? "Every trip round a loop must bring its end nearer. Is a cursor not moving on?"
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
      case MEMORY -> LoadingMessages.outOfMemory(limits);
      case FORBIDDEN ->
          new Diagnosis(
              Verdict.FORBIDDEN,
              Mistake.FORBIDDEN_API,
              new Problem(
                  who + " reaches " + stop.what() + at + ", which is not allowed.",
                  stop.places(),
                  null),
              "A solution has no use for files, the network, processes, threads, reflection or"
                  + " exit. Such code may stay in a main method or a test that it does not call.");
    };
  }

  private Diagnosis stopped(
      TrialOutcome.Stopped stop, Mistake mistake, String message, String hint) {
    Problem problem = problem(message, stop.places(), stop.starting() ? null : "no answer");
    return new Diagnosis(Verdict.STOPPED, mistake, problem, hint);
  }

  private Problem problem(String message, List<SourceLocation> places, @Nullable String actual) {
    return new Problem(
        message, places, actual == null ? null : new Counterexample(input, expected, actual));
  }
}
