package taba.grader.batch.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.assignment.statement.RuleDescriptions;
import taba.grader.batch.verify.DeclaredVerdict.Accepted;
import taba.grader.batch.verify.VerificationResult.Program;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Task;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.GraderFault;
import taba.grader.model.Problem;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.grader.protocol.ExerciseReview;
import taba.spi.Exercise;
import taba.spi.Formula;

/**
 * Grades each reference program like a student's, and compares the result with what it declares. An
 * instructor's own exercise then has its inputs reviewed.
 */
public final class ReferenceVerifier {
  private final ExerciseCatalog catalog;
  private final WorkerClient worker;
  private final List<String> builtIn = ExerciseCatalog.load(List.of()).ids();

  private ReferenceVerifier(ExerciseCatalog catalog, WorkerClient worker) {
    this.catalog = catalog;
    this.worker = worker;
  }

  /**
   * Verifies the assignment's exercises in order, and tells the listener of each when it is done.
   */
  public static List<VerificationResult> verify(
      Assignment assignment,
      Function<Assignment, WorkerClient> workers,
      Consumer<VerificationResult> listener) {
    List<VerificationResult> results = new ArrayList<>();
    try (WorkerClient worker = workers.apply(inAnyStyle(assignment))) {
      ReferenceVerifier verifier =
          new ReferenceVerifier(ExerciseCatalog.load(assignment.exerciseJars()), worker);
      for (Task task : inAnyStyle(assignment).tasks()) {
        VerificationResult result = verifier.exercise(task);
        listener.accept(result);
        results.add(result);
      }
    }
    return results;
  }

  /**
   * A reference declares its verdict under the exercise's rules, whatever style a course asks for.
   */
  private static Assignment inAnyStyle(Assignment assignment) {
    List<Task> tasks =
        assignment.tasks().stream()
            .map(task -> new Task(task.id(), task.points(), task.rejectedCredit(), null))
            .toList();
    return assignment.withTasks(tasks);
  }

  private VerificationResult exercise(Task task) {
    Exercise<?> exercise = catalog.get(task.id());
    Class<?> model = catalog.modelSolution(exercise).orElse(null);
    ReviewMessages messages = new ReviewMessages(exercise);
    Optional<String> failure =
        model != null && messages.isFile() ? worker.dryRun(task.id()) : Optional.empty();
    if (failure.isPresent()) {
      return new VerificationResult(exercise, List.of(), List.of(messages.mend(failure.get())));
    }
    Set<String> faults = new LinkedHashSet<>();
    List<Program> programs = new ArrayList<>();
    for (Class<?> reference : catalog.references(exercise)) {
      try {
        programs.add(program(exercise, reference));
      } catch (GraderFault fault) {
        // Chiefly a solution that is wrong, and so leaves no answers or no budget to grade by.
        faults.add("It cannot be graded. " + fault.getMessage());
      }
    }
    if (model == null) {
      faults.add(
          "It has no reference solution. Mark one with @Solution, and list it in a ReferenceProvider that META-INF/services names.");
    }
    VerificationResult graded = new VerificationResult(exercise, programs, List.copyOf(faults));
    boolean answersAreRight =
        programs.stream().anyMatch(one -> one.type().equals(model) && !one.shown().isEmpty());
    // The trials of the built-in exercises meet their mutants in the project's own tests.
    return answersAreRight && faults.isEmpty() && !builtIn.contains(task.id())
        ? reviewed(graded, task)
        : graded;
  }

  /** A JAR's exercise is only warned of weak inputs, since earlier releases verified it. */
  private VerificationResult reviewed(VerificationResult graded, Task task) {
    Exercise<?> exercise = graded.exercise();
    ReviewMessages messages = new ReviewMessages(exercise);
    List<String> notes = new ArrayList<>();
    RuleDescriptions.of(exercise, task).forEach(rule -> notes.add("Rule: " + rule));
    List<String> defects = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    try {
      ExerciseReview review = worker.review(task.id());
      notes.addAll(messages.notes(review));
      defects.addAll(messages.defects(review.search()));
      warnings.addAll(messages.warnings(review));
    } catch (GraderFault fault) {
      defects.add("Its inputs cannot be reviewed. " + fault.getMessage());
    }
    if (!messages.isFile()) {
      warnings.addAll(0, defects);
      defects.clear();
    }
    return new VerificationResult(exercise, graded.programs(), defects, warnings, notes);
  }

  private Program program(Exercise<?> exercise, Class<?> reference) {
    DeclaredVerdict declared;
    try {
      declared = DeclaredVerdict.of(reference);
    } catch (IllegalArgumentException malformed) {
      return new Program(
          reference, "", "not graded", "", List.of(), List.of(malformed.getMessage() + "."));
    }
    SubmissionCode code = TrustedClassFiles.of(reference, exercise);
    ExerciseResult result =
        worker.grade(code).stream()
            .filter(each -> each.id().equals(exercise.id()))
            .findFirst()
            .orElseThrow();
    List<String> faults = new ArrayList<>(verdictFaults(declared, result));
    List<CallCount> counts = List.of();
    Formula claim = declared instanceof Accepted solution ? solution.claim() : null;
    if (result.verdict() == Verdict.ACCEPTED || result.verdict() == Verdict.REJECTED) {
      counts = worker.countCalls(code, exercise.id(), claim == null ? new Formula("0") : claim);
    }
    if (declared instanceof Accepted solution) {
      faults.addAll(new ReviewMessages(exercise).allowancesFor(result.violations()));
      counts.stream()
          .filter(count -> !solution.admits(count))
          .findFirst()
          .ifPresent(count -> faults.add(miscount(solution, count)));
    }
    return new Program(
        reference,
        declared.section(),
        DeclaredVerdict.verdictOf(result),
        claim == null ? "" : claim.text(),
        shown(counts, exercise.examples().size()),
        faults);
  }

  private static List<String> verdictFaults(DeclaredVerdict declared, ExerciseResult result) {
    List<String> faults = new ArrayList<>();
    if (!result.passedOver().isEmpty()) {
      faults.add(
          "It uses another class that implements the exercise, so the verdict may not be its own.");
    }
    if (!declared.matches(result)) {
      faults.add("It declares \"" + declared.verdict() + "\".");
      result.violations().forEach(violation -> faults.add(violation.message()));
      Problem problem = result.problem();
      if (problem != null) {
        faults.add(problem.message());
        Stream.ofNullable(problem.counterexample())
            .map(ReferenceVerifier::disagreement)
            .forEach(faults::add);
      }
    }
    return faults;
  }

  private static String disagreement(Problem.Counterexample example) {
    return "On %s the theorem gives %s. Found: %s."
        .formatted(String.join(" and ", example.input()), example.expected(), example.actual());
  }

  private static String miscount(Accepted solution, CallCount count) {
    return "It claims %s calls, which is %s on %s, but makes %s."
        .formatted(solution.claim(), count.claimed(), count.input(), count.calls());
  }

  private static List<CallCount> shown(List<CallCount> counts, int examples) {
    return counts.isEmpty()
        ? List.of()
        : List.of(largest(counts.subList(0, Math.max(1, examples))), largest(counts));
  }

  /** A positive answer is preferred because it leaves no room for stopping early. */
  private static CallCount largest(List<CallCount> counts) {
    return Collections.max(
        counts,
        Comparator.comparing((CallCount count) -> !count.negative())
            .thenComparingInt(count -> count.sizes().stream().mapToInt(Integer::intValue).sum()));
  }
}
