package taba.grader.engine.trials;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.Answers;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.recorder.RunInput;
import taba.grader.engine.recorder.RunRecorder;
import taba.grader.engine.recorder.StepRecorder.RecordedSteps;
import taba.grader.engine.recorder.TreeSketch;
import taba.grader.engine.recorder.ValueFormatter;
import taba.grader.engine.recording.Recording;
import taba.grader.model.RunLimits;
import taba.grader.model.TreeDiagram;
import taba.grader.support.notation.ValuePrinter;

/**
 * One object of a student's class, in a class loader of its own. Everything that may run the
 * student's code happens here, in {@link OutcomeClassifier} or in {@link SwitchedSolution}, between
 * Probe.begin and Probe.end.
 */
public final class SolutionInstance {

  /**
   * A recorded call.
   *
   * @param recording null if the solution could not be made
   * @param tree in a traced call, the answer if it is a small tree
   * @param steps in a traced call, if the program is prepared for the stepper
   */
  public record Run(
      TrialOutcome outcome,
      @Nullable Recording recording,
      @Nullable TreeDiagram tree,
      @Nullable RecordedSteps steps) {}

  private final InstrumentedSubmission program;
  private final ClassOutline outline;
  private final Answers answers;
  private final RunLimits limits;
  private final OutcomeClassifier failures;
  private @Nullable Object solution;

  public SolutionInstance(
      InstrumentedSubmission program, ClassOutline outline, Answers answers, RunLimits limits) {
    this.program = program;
    this.outline = outline;
    this.answers = answers;
    this.limits = limits;
    this.failures = new OutcomeClassifier(program, limits);
  }

  public InstrumentedSubmission program() {
    return program;
  }

  public ClassOutline outline() {
    return outline;
  }

  public RunLimits limits() {
    return limits;
  }

  /** Another object of the same class, with none of this one's state, static or not. */
  public SolutionInstance afresh() {
    return afresh(limits);
  }

  public SolutionInstance afresh(RunLimits otherLimits) {
    return new SolutionInstance(program, outline, answers, otherLimits);
  }

  /** Calls the solution, counting only its steps. */
  public TrialOutcome call(Trial trial) {
    return run(trial, trial.arguments(), null, 1).outcome();
  }

  public Run measure(Trial trial) {
    return measure(trial, 1);
  }

  /** Records a call that may take this many times the usual steps and depth. */
  public Run measure(Trial trial, int timesTheLimits) {
    RunInput input = trial.forRecording();
    return run(trial, input.arguments(), RunRecorder.measuring(input), timesTheLimits);
  }

  public Run trace(Trial trial) {
    RunInput input = trial.forRecording();
    return run(trial, input.arguments(), RunRecorder.tracing(input, program.sites()), 1);
  }

  /** The binary names of the student's classes that its calls have loaded so far. */
  public List<String> loadedClasses() {
    return solution != null
            && solution.getClass().getClassLoader() instanceof StudentClassLoader loader
        ? List.copyOf(loader.defined)
        : List.of();
  }

  /** Something done to the student's object by reflection. */
  interface Inspection {
    void run(Object solution) throws ReflectiveOperationException;
  }

  /** Runs an inspection within the limits, since it may run student code. It may end early. */
  void inspect(Inspection inspection) {
    if (solution == null && start() != null) {
      return;
    }
    Throwable thrown = null;
    Probe.begin(limits, null);
    try {
      inspection.run(Objects.requireNonNull(solution));
    } catch (Throwable e) {
      thrown = e;
    }
    Probe.end(thrown);
  }

  private Run run(
      Trial trial,
      @Nullable Object[] arguments,
      @Nullable RunRecorder recorder,
      int timesTheLimits) {
    TrialOutcome notStarted = solution == null ? start() : null;
    if (notStarted != null) {
      return new Run(notStarted, null, null, null);
    }
    if (recorder != null) {
      recorder.startFrom(Objects.requireNonNull(solution));
    }
    Object answer = null;
    Throwable thrown = null;
    Probe.begin(timesTheLimits == 1 ? limits : limits.times(timesTheLimits), recorder);
    try {
      answer = answers.of(arguments, answers.method().invoke(solution, arguments));
    } catch (InvocationTargetException e) {
      thrown = e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    int site = Probe.site;
    TrialOutcome failure = failures.of(Probe.end(thrown), thrown, site, false);
    return check(trial, recorder, answer, failure);
  }

  /** Comparing, formatting and measuring an answer can run the student's code too. */
  private Run check(
      Trial trial,
      @Nullable RunRecorder recorder,
      @Nullable Object answer,
      @Nullable TrialOutcome failure) {
    TrialOutcome outcome = failure;
    Recording recording = null;
    TreeDiagram tree = null;
    RecordedSteps steps = null;
    Throwable thrown = null;
    Probe.begin(limits, null);
    try {
      steps = recorder == null ? null : recorder.steps();
      recording = recorder == null ? null : recorder.finish(program.sites(), answer);
      if (outcome == null) {
        tree =
            recorder != null && recorder.showsValues()
                ? TreeSketch.of("Your answer", answer).orElse(null)
                : null;
        outcome =
            !trial.isChecked() || answers.isRight(trial.expected(), answer)
                ? TrialOutcome.RIGHT
                : new TrialOutcome.Wrong(
                    IdentityHashScrubber.text(ValueFormatter.show(answer, ValuePrinter.MAX_WIDTH)),
                    PlainValue.of(answer),
                    answer == null && !answers.mayBeNull());
      }
    } catch (Throwable e) {
      thrown = e;
    }
    int site = Probe.site;
    RunAbortedError stop = Probe.end(thrown);
    if (stop == null && thrown != null && !failures.cameFromStudent(thrown)) {
      throw new IllegalStateException("Inspecting an answer failed", thrown);
    }
    TrialOutcome late = failure != null ? failure : failures.of(stop, thrown, site, false);
    return new Run(late != null ? late : Objects.requireNonNull(outcome), recording, tree, steps);
  }

  private @Nullable TrialOutcome start() {
    Throwable thrown = null;
    Probe.begin(limits, null);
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
