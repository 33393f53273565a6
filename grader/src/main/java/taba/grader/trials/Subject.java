package taba.grader.trials;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import taba.grader.instrument.ClassOutline;
import taba.grader.model.Limits;
import taba.grader.probe.Probe;
import taba.grader.probe.Recorder;
import taba.grader.probe.Stop;
import taba.grader.probe.Values;
import taba.grader.recording.Recording;

/**
 * One object of a student's class, in a class loader of its own. Everything that may run the
 * student's code happens here or in {@link Failures}, between Probe.begin and Probe.end.
 */
public final class Subject {
  private static final int ANSWER_WIDTH = 400;

  /** A recorded call. There is no recording if the solution could not be made. */
  public record Run(Outcome outcome, @Nullable Recording recording) {}

  private final Program program;
  private final ClassOutline outline;
  private final Method method;
  private final Limits limits;
  private final Failures failures;
  private @Nullable Object solution;

  public Subject(Program program, ClassOutline outline, Method method, Limits limits) {
    this.program = program;
    this.outline = outline;
    this.method = method;
    this.limits = limits;
    this.failures = new Failures(program, limits);
  }

  /** Another object of the same class, with none of this one's state, static or not. */
  public Subject afresh() {
    return new Subject(program, outline, method, limits);
  }

  /** Calls the solution, counting only its steps. */
  public Outcome call(Trial trial) {
    return run(trial, null).outcome();
  }

  public Run measure(Trial trial) {
    return run(trial, Recorder.measuring(trial.nodes()));
  }

  public Run trace(Trial trial) {
    return run(trial, Recorder.tracing(trial.nodes()));
  }

  private Run run(Trial trial, @Nullable Recorder recorder) {
    Outcome notStarted = solution == null ? start() : null;
    if (notStarted != null) {
      return new Run(notStarted, null);
    }
    Object answer = null;
    Throwable thrown = null;
    Probe.begin(limits.steps(), limits.depth(), recorder);
    try {
      answer = method.invoke(solution, trial.arguments());
    } catch (InvocationTargetException e) {
      thrown = e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    int site = Probe.site;
    Outcome failure = failures.of(Probe.end(thrown), thrown, site, false);
    return inspect(trial, recorder, answer, failure);
  }

  /** Comparing, showing and weighing an answer can run the student's code too. */
  private Run inspect(
      Trial trial,
      @Nullable Recorder recorder,
      @Nullable Object answer,
      @Nullable Outcome failure) {
    Outcome outcome = failure;
    Recording recording = null;
    Throwable thrown = null;
    Probe.begin(limits.steps(), limits.depth(), null);
    try {
      recording = recorder == null ? null : recorder.finish(program.sites(), answer);
      if (outcome == null) {
        Object expected = trial.expected();
        outcome =
            expected == null || expected.equals(answer)
                ? Outcome.RIGHT
                : new Outcome.Wrong(Steady.text(Values.show(answer, ANSWER_WIDTH)), answer == null);
      }
    } catch (Throwable e) {
      thrown = e;
    }
    int site = Probe.site;
    Stop stop = Probe.end(thrown);
    if (stop == null && thrown != null && !failures.cameFromStudent(thrown)) {
      throw new IllegalStateException("Inspecting an answer failed", thrown);
    }
    Outcome late = failure != null ? failure : failures.of(stop, thrown, site, false);
    return new Run(late != null ? late : Objects.requireNonNull(outcome), recording);
  }

  private @Nullable Outcome start() {
    Throwable thrown = null;
    Probe.begin(limits.steps(), limits.depth(), null);
    try {
      Class<?> type = Class.forName(outline.binaryName(), true, program.freshLoader());
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      solution = constructor.newInstance();
    } catch (InvocationTargetException e) {
      thrown = e.getCause();
    } catch (Throwable e) {
      thrown = e;
    }
    int site = Probe.site;
    return failures.of(Probe.end(thrown), thrown, site, true);
  }
}
