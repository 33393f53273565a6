package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.engine.compile.SourceCompiler;
import taba.grader.engine.feedback.Diagnosis;
import taba.grader.engine.feedback.LoadingMessages;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.repair.SlipFinder;
import taba.grader.engine.review.EvidenceCollector;
import taba.grader.engine.trials.InstrumentedSubmission;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.Problem;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.grader.protocol.WorkerReply.CompileFailure;
import taba.grader.protocol.WorkerReply.Compiled;
import taba.spi.Exercise;

/** Evaluates one submission, and keeps the best result for each exercise. */
public final class SubmissionEvaluator {
  /** However low the time limit, javac gets several times what a course's sources take. */
  private static final int MIN_COMPILER_SECONDS = 10;

  private final WorkerContext context;
  private final WorkMonitor monitor;
  private final RunLimits limits;
  private final Compiled compiled;
  private final InstrumentedSubmission program;
  private final SliceChecker slices;
  private final EvidenceCollector evidence;

  /** Present if javac exceeded a limit, so that no source was compiled. */
  private Optional<Diagnosis> compilerOverran = Optional.empty();

  /** By class, the state on which its latest failure depended. */
  private final Map<String, @Nullable LeftoverState> leftovers = new HashMap<>();

  /** By class, the objects that have run on the current exercise. */
  private final Map<String, SolutionInstance> evaluated = new HashMap<>();

  private @Nullable SlipFinder slips;
  private boolean firstWrongOnly;

  SubmissionEvaluator(WorkerContext context, SubmissionCode code, WorkMonitor monitor) {
    this.context = context;
    this.monitor = monitor;
    this.limits = context.limits();
    Compiled earlier = monitor.compiledEarlier();
    this.compiled = earlier == null ? compile(code) : earlier;
    this.program = context.instrument(compiled.classes());
    this.slices = new SliceChecker(context, compiled.classes());
    this.evidence = new EvidenceCollector(slices::studentsFile);
  }

  private Compiled compile(SubmissionCode code) {
    if (!code.sources().isEmpty()) {
      int seconds = Math.max(MIN_COMPILER_SECONDS, 3 * limits.seconds());
      WorkMonitor.Overrun overrun = monitor.start("compiling", seconds);
      if (overrun != null) {
        boolean memory = overrun == WorkMonitor.Overrun.MEMORY;
        compilerOverran = Optional.of(LoadingMessages.compilerOverran(memory, limits, seconds));
        return new Compiled(code.classes(), List.of());
      }
    }
    Compiled result = new SourceCompiler(code, context.visible()).compile();
    if (!code.sources().isEmpty()) {
      monitor.compiled(result);
    }
    return result;
  }

  /** Has each trace carry its steps. Call this before anything is evaluated. */
  public void recordSteps() {
    program.sites().keepNames();
  }

  /**
   * Has a failing solution's result name the line to change, if the feedback would show it.
   *
   * @param wrongEarlier whether an earlier worker has found one of this submission's exercises
   *     wrong
   */
  public void searchForRepairs(Repair.Effort effort, boolean wrongEarlier) {
    firstWrongOnly = effort == Repair.Effort.BRIEF;
    if (context.assignment().feedback() == Assignment.Feedback.FULL
        && !(firstWrongOnly && wrongEarlier)) {
      slips = new SlipFinder(compiled.classes(), context.visible(), context::instrument, effort);
    }
  }

  public ExerciseResult evaluate(String id) {
    evaluated.clear();
    Exercise<?> exercise = context.exercise(id);
    List<ClassOutline> candidates = candidates(exercise);
    ExerciseResult best = null;
    for (ClassOutline candidate : candidates) {
      ExerciseResult found = evaluate(exercise, candidate, candidates.size() > 1);
      if (best == null || found.verdict().compareTo(best.verdict()) < 0) {
        best = found;
      }
      if (best.verdict() == Verdict.ACCEPTED) {
        break;
      }
    }
    if (best == null || best.verdict() == Verdict.MISSING) {
      return whyNone(exercise, candidates.isEmpty())
          .map(diagnosis -> diagnosis.toResult(id))
          .orElse(ExerciseResult.missing(id));
    }
    List<String> others =
        new ArrayList<>(candidates.stream().map(ClassOutline::binaryName).toList());
    others.remove(best.solution());
    ExerciseResult.Builder result = withRepair(best, exercise).toBuilder().passedOver(others);
    if (best.verdict() == Verdict.WRONG && firstWrongOnly) {
      slips = null;
    }
    if (best.verdict() != Verdict.ACCEPTED) {
      // The class that was graded may be a draft, beside a real solution that does not compile.
      compileError(exercise)
          .map(LoadingMessages::otherAttemptDoesNotCompile)
          .ifPresent(result::note);
    }
    return result.build();
  }

  /** The search is a task of its own, so an overrun costs neither the verdict nor shared time. */
  private ExerciseResult withRepair(ExerciseResult result, Exercise<?> exercise) {
    SolutionInstance used = evaluated.get(result.solution());
    if (slips == null || used == null || !slips.appliesTo(result)) {
      return result;
    }
    TestInputs inputs = context.prepared(exercise, monitor).inputs;
    return monitor.start("repairing " + exercise.id(), limits.seconds()) == null
        ? slips.withRepair(result, used, inputs)
        : result;
  }

  /** Gives a tracer for the class that counts for the exercise. */
  public SolutionTracer tracer(String id) {
    Exercise<?> exercise = context.exercise(id);
    ExerciseResult found = evaluate(id);
    Optional<ClassOutline> solution =
        candidates(exercise).stream()
            .filter(candidate -> candidate.binaryName().equals(found.solution()))
            .findFirst();
    TestInputs inputs = context.prepared(exercise, monitor).inputs;
    return new SolutionTracer(
        found,
        inputs,
        solution
            .map(outline -> new SolutionInstance(program, outline, inputs.answers(), limits))
            .orElse(null),
        leftovers.get(found.solution()),
        monitor);
  }

  private List<ClassOutline> candidates(Exercise<?> exercise) {
    List<ClassOutline> candidates = new ArrayList<>(program.implementing(exercise.type()));
    candidates.removeIf(candidate -> !candidate.hasNoArgumentConstructor());
    return candidates;
  }

  private ExerciseResult evaluate(
      Exercise<?> exercise, ClassOutline candidate, boolean oneOfSeveral) {
    String task = exercise.id() + " " + candidate.name();
    ExerciseResult earlier = monitor.evaluatedEarlier(task);
    if (earlier != null) {
      return earlier;
    }
    PreparedExercise prepared = context.prepared(exercise, monitor);
    WorkMonitor.Overrun overrun = monitor.start(task, exercise.id(), limits.seconds());
    if (overrun == null) {
      var solution = new SolutionInstance(program, candidate, prepared.inputs.answers(), limits);
      var answers =
          new AnswerChecker(
              prepared.inputs, () -> monitor.start(task, exercise.id(), limits.seconds()));
      var evaluator = new SolutionEvaluator(prepared, solution, answers, slices);
      ExerciseResult result = evaluator.evaluate();
      if (result.verdict() != Verdict.MISSING) {
        var accepted = result.verdict() == Verdict.ACCEPTED ? evaluator.accepted(monitor) : null;
        result =
            result.toBuilder()
                .evidence(evidence.of(candidate.name(), prepared.inputs, accepted))
                .build();
      }
      evaluated.put(candidate.binaryName(), solution);
      leftovers.put(candidate.binaryName(), evaluator.leftover());
      if (oneOfSeveral) {
        monitor.evaluated(task, result);
      }
      return result;
    }
    Diagnosis diagnosis =
        switch (overrun) {
          case TIME -> LoadingMessages.outOfTime(limits);
          case MEMORY -> LoadingMessages.outOfMemory(limits);
          case SUBMISSION_TIME -> LoadingMessages.submissionOutOfTime();
        };
    return diagnosis.toResult(exercise.id()).toBuilder().solution(candidate.binaryName()).build();
  }

  private Optional<Problem> compileError(Exercise<?> exercise) {
    String type = exercise.type().getName().replace('.', '/');
    return compiled.failures().stream()
        .filter(failure -> failure.interfaces().contains(type))
        .map(CompileFailure::problem)
        .findFirst();
  }

  private Optional<Diagnosis> whyNone(Exercise<?> exercise, boolean noStub) {
    Optional<Diagnosis> uncompiled = compileError(exercise).map(LoadingMessages::compileError);
    if (uncompiled.isPresent()) {
      return uncompiled;
    }
    if (compilerOverran.isPresent()) {
      return compilerOverran;
    }
    List<ClassOutline> implementing = program.implementing(exercise.type());
    for (ClassOutline outline : implementing) {
      if (!outline.hasNoArgumentConstructor()) {
        return Optional.of(LoadingMessages.noConstructor(outline.binaryName(), place(outline)));
      }
    }
    return lookalike(exercise, noStub ? List.of() : implementing);
  }

  /** A class that offers a method with the right name. A private helper is not an offer. */
  private Optional<Diagnosis> lookalike(Exercise<?> exercise, List<ClassOutline> stubs) {
    var method = ExerciseCatalog.method(exercise);
    return program.outlines().stream()
        .filter(outline -> outline.offers(method) || implementsCopy(outline, exercise))
        .filter(outline -> !stubs.contains(outline))
        .findFirst()
        .map(
            outline ->
                LoadingMessages.notImplemented(
                    outline.binaryName(), place(outline), method.getName(), exercise.type()));
  }

  /** Whether it implements a copy of the interface in another package, with nodes of its own. */
  private static boolean implementsCopy(ClassOutline outline, Exercise<?> exercise) {
    String name = "/" + exercise.type().getSimpleName();
    String method = ExerciseCatalog.method(exercise).getName() + "(";
    return outline.supertypes().stream().anyMatch(type -> ("/" + type).endsWith(name))
        && outline.members().stream().anyMatch(member -> member.startsWith(method));
  }

  private static SourceLocation place(ClassOutline outline) {
    return new SourceLocation(outline.file(), 0);
  }
}
