package taba.grader.examine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.catalog.Catalog;
import taba.grader.compile.Compiled;
import taba.grader.compile.Failure;
import taba.grader.compile.SourceCompiler;
import taba.grader.feedback.Diagnosis;
import taba.grader.feedback.LoadingWords;
import taba.grader.instrument.ClassOutline;
import taba.grader.model.Code;
import taba.grader.model.Finding;
import taba.grader.model.Limits;
import taba.grader.model.Place;
import taba.grader.model.Verdict;
import taba.grader.trials.Program;
import taba.spi.Exercise;

/** One submission before the examiner: finds its solutions, and lets the best one count. */
public final class Sitting {
  /** However low the time limit, compiling gets several times what a course's sources take. */
  private static final int LEAST_COMPILE_SECONDS = 10;

  private final Examiner examiner;
  private final Watch watch;
  private final Limits limits;
  private final Program program;
  private final List<Failure> compileFailures;
  private final @Nullable Diagnosis compilerOverran;

  Sitting(Examiner examiner, Code code, Watch watch) {
    this.examiner = examiner;
    this.watch = watch;
    this.limits = examiner.limits();
    int seconds = Math.max(LEAST_COMPILE_SECONDS, 3 * limits.seconds());
    Watch.Overrun overrun = code.sources().isEmpty() ? null : watch.start("compiling", seconds);
    Compiled compiled =
        overrun == null && !code.sources().isEmpty()
            ? SourceCompiler.compile(code, examiner.visible())
            : new Compiled(code.classes(), List.of());
    this.compileFailures = compiled.failures();
    this.compilerOverran =
        overrun == null
            ? null
            : LoadingWords.compilerOverran(overrun == Watch.Overrun.MEMORY, limits, seconds);
    this.program = examiner.program(compiled.classes());
  }

  public Finding finding(String id) {
    Exercise<?> exercise = examiner.exercise(id);
    List<ClassOutline> candidates = candidates(exercise);
    Finding best = null;
    for (ClassOutline candidate : candidates) {
      Finding finding = examine(exercise, candidate);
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
          .orElse(Finding.missing(id));
    }
    return best.passingOver(candidates.stream().map(ClassOutline::binaryName).toList());
  }

  /** Runs that are not for a verdict, of the solution that counts. */
  public Demonstration demonstration(String id) {
    Exercise<?> exercise = examiner.exercise(id);
    Finding finding = finding(id);
    Optional<ClassOutline> solution =
        candidates(exercise).stream()
            .filter(candidate -> candidate.binaryName().equals(finding.solution()))
            .findFirst();
    return new Demonstration(
        finding, examiner.paper(exercise, watch).exam, program, solution, limits, watch);
  }

  private List<ClassOutline> candidates(Exercise<?> exercise) {
    List<ClassOutline> candidates = new ArrayList<>(program.implementing(exercise.type()));
    candidates.removeIf(candidate -> !candidate.hasNoArgumentConstructor());
    return candidates;
  }

  private Finding examine(Exercise<?> exercise, ClassOutline candidate) {
    Paper paper = examiner.paper(exercise, watch);
    Watch.Overrun overrun = watch.start(exercise.id() + " " + candidate.name(), limits.seconds());
    if (overrun == null) {
      return new Examination(paper, program, candidate, limits).run();
    }
    Diagnosis diagnosis =
        overrun == Watch.Overrun.TIME
            ? LoadingWords.outOfTime(limits)
            : LoadingWords.outOfMemory(limits);
    return diagnosis.finding(exercise.id()).by(candidate.binaryName());
  }

  private Optional<Diagnosis> whyNone(Exercise<?> exercise, boolean noStub) {
    String type = exercise.type().getName().replace('.', '/');
    for (Failure failure : compileFailures) {
      if (failure.interfaces().contains(type)) {
        return Optional.of(LoadingWords.compileError(failure.problem()));
      }
    }
    if (compilerOverran != null) {
      return Optional.of(compilerOverran);
    }
    List<ClassOutline> implementing = program.implementing(exercise.type());
    for (ClassOutline outline : implementing) {
      if (!outline.hasNoArgumentConstructor()) {
        return Optional.of(LoadingWords.noConstructor(outline.binaryName(), place(outline)));
      }
    }
    return lookalike(exercise, noStub ? List.of() : implementing);
  }

  /** A class that offers a method with the right name. A private helper is not an offer. */
  private Optional<Diagnosis> lookalike(Exercise<?> exercise, List<ClassOutline> stubs) {
    var method = Catalog.method(exercise);
    return program.outlines().stream()
        .filter(outline -> outline.offers(method.getName()) && !stubs.contains(outline))
        .findFirst()
        .map(
            outline ->
                LoadingWords.notImplemented(
                    outline.binaryName(), place(outline), method.getName(), exercise.type()));
  }

  private static Place place(ClassOutline outline) {
    return new Place(outline.file(), 0);
  }
}
