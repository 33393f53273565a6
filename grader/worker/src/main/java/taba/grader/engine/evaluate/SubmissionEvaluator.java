package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.engine.feedback.Diagnosis;
import taba.grader.engine.feedback.LoadingMessages;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.trials.InstrumentedSubmission;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.model.ExerciseResult;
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
  private final WorkerContext context;
  private final WorkMonitor monitor;
  private final RunLimits limits;
  private final MonitoredCompiler compiler;
  private Compiled compiled;
  private InstrumentedSubmission program;

  /** By class, the state on which its latest failure depended. */
  private final Map<String, @Nullable LeftoverState> leftovers = new HashMap<>();

  SubmissionEvaluator(WorkerContext context, SubmissionCode code, WorkMonitor monitor) {
    this.context = context;
    this.monitor = monitor;
    this.limits = context.limits();
    this.compiler = new MonitoredCompiler(context, code, monitor);
    this.compiled = compiler.compile();
    this.program = context.instrument(compiled.classes());
  }

  public ExerciseResult evaluate(String id) {
    Exercise<?> exercise = context.exercise(id);
    List<ClassOutline> candidates = candidates(exercise);
    ExerciseResult best = null;
    for (ClassOutline candidate : candidates) {
      ExerciseResult found = evaluate(exercise, candidate, candidates.size() > 1);
      if (mayBeMiscompiled(found)) {
        compiled = compiler.compileWithJavac();
        program = context.instrument(compiled.classes());
        return evaluate(id);
      }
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
    ExerciseResult.Builder result = best.toBuilder().passedOver(others);
    if (best.verdict() != Verdict.ACCEPTED) {
      // The class that was graded may be a draft, beside a real solution that does not compile.
      compileError(exercise)
          .map(LoadingMessages::otherAttemptDoesNotCompile)
          .ifPresent(result::note);
    }
    return result.build();
  }

  /** Gives a tracer for the class that counts for the exercise. */
  public SolutionTracer tracer(String id) {
    Exercise<?> exercise = context.exercise(id);
    ExerciseResult found = evaluate(id);
    Optional<ClassOutline> solution =
        candidates(exercise).stream()
            .filter(candidate -> candidate.binaryName().equals(found.solution()))
            .findFirst();
    return new SolutionTracer(
        found,
        context.prepared(exercise, monitor).inputs,
        solution
            .map(
                outline ->
                    new SolutionInstance(
                        program, outline, ExerciseCatalog.method(exercise), limits))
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
      var solution = new SolutionInstance(program, candidate, prepared.inputs.method(), limits);
      var answers =
          new AnswerChecker(
              prepared.inputs, () -> monitor.start(task, exercise.id(), limits.seconds()));
      var slices = new SliceChecker(context, compiled.classes());
      var evaluator = new SolutionEvaluator(prepared, solution, answers, slices);
      ExerciseResult result = evaluator.evaluate();
      leftovers.put(candidate.binaryName(), evaluator.leftover());
      if (oneOfSeveral && !mayBeMiscompiled(result)) {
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

  /** A class of ecj's making that does not load or link must not cost the student anything. */
  private boolean mayBeMiscompiled(ExerciseResult result) {
    return compiled.byEcj() && result.verdict() == Verdict.INVALID;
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
    if (compiler.overran().isPresent()) {
      return compiler.overran();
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
        .filter(outline -> outline.offers(method.getName()) && !stubs.contains(outline))
        .findFirst()
        .map(
            outline ->
                LoadingMessages.notImplemented(
                    outline.binaryName(), place(outline), method.getName(), exercise.type()));
  }

  private static SourceLocation place(ClassOutline outline) {
    return new SourceLocation(outline.file(), 0);
  }
}
