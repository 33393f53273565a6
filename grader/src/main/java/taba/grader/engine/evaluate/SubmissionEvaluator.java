package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.engine.compile.CompilationResult;
import taba.grader.engine.compile.CompileFailure;
import taba.grader.engine.compile.SourceCompiler;
import taba.grader.engine.feedback.Diagnosis;
import taba.grader.engine.feedback.LoadingMessages;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.trials.InstrumentedSubmission;
import taba.grader.model.ExerciseResult;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.spi.Exercise;

/** One submission before the examiner: finds its solutions, and lets the best one count. */
public final class SubmissionEvaluator {
  /** However low the time limit, compiling gets several times what a course's sources take. */
  private static final int LEAST_COMPILE_SECONDS = 10;

  private final WorkerContext examiner;
  private final WorkMonitor watch;
  private final RunLimits limits;
  private final InstrumentedSubmission program;
  private final List<CompileFailure> compileFailures;
  private final @Nullable Diagnosis compilerOverran;

  SubmissionEvaluator(WorkerContext examiner, SubmissionCode code, WorkMonitor watch) {
    this.examiner = examiner;
    this.watch = watch;
    this.limits = examiner.limits();
    int seconds = Math.max(LEAST_COMPILE_SECONDS, 3 * limits.seconds());
    WorkMonitor.Overrun overrun =
        code.sources().isEmpty() ? null : watch.start("compiling", seconds);
    CompilationResult compiled =
        overrun == null && !code.sources().isEmpty()
            ? SourceCompiler.compile(code, examiner.visible())
            : new CompilationResult(code.classes(), List.of());
    this.compileFailures = compiled.failures();
    this.compilerOverran =
        overrun == null
            ? null
            : LoadingMessages.compilerOverran(
                overrun == WorkMonitor.Overrun.MEMORY, limits, seconds);
    this.program = examiner.program(compiled.classes());
  }

  public ExerciseResult finding(String id) {
    Exercise<?> exercise = examiner.exercise(id);
    List<ClassOutline> candidates = candidates(exercise);
    ExerciseResult best = null;
    for (ClassOutline candidate : candidates) {
      ExerciseResult finding = examine(exercise, candidate);
      if (best == null || finding.verdict().compareTo(best.verdict()) < 0) {
        best = finding;
      }
      if (best.verdict() == Verdict.ACCEPTED) {
        break;
      }
    }
    if (best == null || best.verdict() == Verdict.MISSING) {
      return whyNone(exercise, candidates.isEmpty())
          .map(diagnosis -> diagnosis.finding(id))
          .orElse(ExerciseResult.missing(id));
    }
    List<String> others =
        new ArrayList<>(candidates.stream().map(ClassOutline::binaryName).toList());
    others.remove(best.solution());
    return best.toBuilder().passedOver(others).build();
  }

  /** Runs that are not for a verdict, of the solution that counts. */
  public SolutionTracer demonstration(String id) {
    Exercise<?> exercise = examiner.exercise(id);
    ExerciseResult finding = finding(id);
    Optional<ClassOutline> solution =
        candidates(exercise).stream()
            .filter(candidate -> candidate.binaryName().equals(finding.solution()))
            .findFirst();
    return new SolutionTracer(
        finding, examiner.paper(exercise, watch).exam, program, solution, limits, watch);
  }

  private List<ClassOutline> candidates(Exercise<?> exercise) {
    List<ClassOutline> candidates = new ArrayList<>(program.implementing(exercise.type()));
    candidates.removeIf(candidate -> !candidate.hasNoArgumentConstructor());
    return candidates;
  }

  private ExerciseResult examine(Exercise<?> exercise, ClassOutline candidate) {
    PreparedExercise paper = examiner.paper(exercise, watch);
    WorkMonitor.Overrun overrun =
        watch.start(exercise.id() + " " + candidate.name(), limits.seconds());
    if (overrun == null) {
      return new SolutionEvaluator(paper, program, candidate, limits).run();
    }
    Diagnosis diagnosis =
        overrun == WorkMonitor.Overrun.TIME
            ? LoadingMessages.outOfTime(limits)
            : LoadingMessages.outOfMemory(limits);
    return diagnosis.finding(exercise.id()).toBuilder().solution(candidate.binaryName()).build();
  }

  private Optional<Diagnosis> whyNone(Exercise<?> exercise, boolean noStub) {
    String type = exercise.type().getName().replace('.', '/');
    for (CompileFailure failure : compileFailures) {
      if (failure.interfaces().contains(type)) {
        return Optional.of(LoadingMessages.compileError(failure.problem()));
      }
    }
    if (compilerOverran != null) {
      return Optional.of(compilerOverran);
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
