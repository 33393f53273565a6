package taba.grader.engine.feedback;

import java.util.List;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.model.Verdict;
import taba.grader.support.JavaRelease;
import taba.grader.support.Numbers;

/**
 * The messages for a solution that cannot be found, compiled or loaded, or that exhausts its
 * worker.
 */
public final class LoadingMessages {
  private LoadingMessages() {}

  public static Diagnosis compileError(Problem problem) {
    return new Diagnosis(Verdict.INVALID, Mistake.COMPILE_ERROR, problem, null);
  }

  /** One line on a source that was meant for an exercise which another class attempts too. */
  public static String otherAttemptDoesNotCompile(Problem problem) {
    return "Another attempt at this exercise was not graded. "
        + problem.message().lines().findFirst().orElse("");
  }

  public static Diagnosis compilerOverran(boolean memory, RunLimits limits, int seconds) {
    String limit = memory ? limits.memoryMegabytes() + " MB of memory" : seconds + " seconds";
    return compileError(new Problem("Compiling the sources takes more than " + limit + "."));
  }

  public static Diagnosis noConstructor(String className, SourceLocation place) {
    return new Diagnosis(
        Verdict.INVALID,
        Mistake.NO_CONSTRUCTOR,
        new Problem(
            className + " (" + place + ") has no constructor without arguments.",
            List.of(place),
            null),
        "The grader makes one object with new and no arguments. Add such a constructor; a class"
            + " nested in another must also be static.");
  }

  public static Diagnosis notImplemented(
      String className, SourceLocation place, String method, Class<?> type) {
    return new Diagnosis(
        Verdict.MISSING,
        Mistake.NOT_IMPLEMENTED,
        new Problem(
            "%s (%s) has a method %s, but does not implement %s."
                .formatted(className, place, method, type.getName()),
            List.of(place),
            null),
        "Solutions are found by their interface. Write \"implements %s\" after the name of a class"
                .formatted(type.getSimpleName())
            + " that is not abstract, "
            + (type.getPackageName().isEmpty()
                ? "keep the class out of any package, as the interface is"
                : "import it from " + type.getPackageName())
            + ", and make the method public and not static.");
  }

  public static Diagnosis outOfMemory(RunLimits limits) {
    return new Diagnosis(
        Verdict.STOPPED,
        Mistake.MEMORY_LIMIT,
        new Problem("It used more than " + limits.memoryMegabytes() + " MB of memory."),
        "Look for a loop that keeps adding to a list or a string, or for a very large array.");
  }

  public static Diagnosis outOfTime(RunLimits limits) {
    return new Diagnosis(
        Verdict.STOPPED,
        Mistake.TIME_LIMIT,
        new Problem(
            "It was still running after "
                + Numbers.count(limits.seconds(), "second")
                + " of processor time."),
        "The time goes inside a library call. Look for a stream or a string that has no end.");
  }

  public static Diagnosis submissionOutOfTime() {
    return new Diagnosis(
        Verdict.STOPPED,
        Mistake.TIME_LIMIT,
        new Problem("It had not finished when the submission's time for this exercise ran out."),
        "All your classes share one time limit. Look for a stream or a string that has no end,"
            + " and remove drafts that never finish.");
  }

  static Diagnosis unloadable(TrialOutcome.Unloadable failure, int release) {
    int running = JavaRelease.current();
    String what = failure.what() + MessageParts.at(failure.places());
    String message =
        switch (failure.defect()) {
          case MISSING_CLASS -> "It needs the class " + what + ", which is not there.";
          case MISSING_MEMBER -> "It needs " + what + ", which is not there.";
          case DAMAGED -> "A class cannot be loaded. " + what + ".";
        };
    String hint = "Build the JAR afresh against the API as given, with all your classes in it.";
    if (failure.what().matches("(kotlin|scala)\\..*")) {
      hint = "Build a JAR that also holds your language's runtime library.";
    }
    boolean ofTheJdk = failure.what().contains("java.");
    if (release > running
        && (ofTheJdk || failure.defect() == TrialOutcome.Unloadable.Defect.DAMAGED)) {
      message +=
          " It was built for Java %d and is graded on Java %d: build it with --release %d%s."
              .formatted(
                  release,
                  running,
                  running,
                  JavaRelease.isAssigned() ? "" : ", or grade it on Java " + release);
      hint = "In Maven, set the property maven.compiler.release to " + running + ".";
    }
    return new Diagnosis(
        Verdict.INVALID, Mistake.CANNOT_LOAD, new Problem(message, failure.places(), null), hint);
  }
}
