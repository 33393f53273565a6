package taba.grader.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import taba.grader.catalog.Catalog;
import taba.grader.catalog.ClassFiles;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Task;
import taba.grader.model.Code;
import taba.grader.model.Finding;
import taba.grader.model.GraderFault;
import taba.grader.model.Problem;
import taba.grader.model.Tally;
import taba.grader.model.Verdict;
import taba.grader.pool.Judge;
import taba.grader.verify.Declaration.Accepted;
import taba.grader.verify.Outcome.Program;
import taba.spi.Exercise;

/** Submits each reference program to a judge, as a student would. */
public final class Verifier {
  private final Catalog catalog;
  private final Judge judge;

  private Verifier(Catalog catalog, Judge judge) {
    this.catalog = catalog;
    this.judge = judge;
  }

  /**
   * Verifies the assignment's exercises in order, and tells the listener of each when it is done.
   */
  public static List<Outcome> verify(
      Assignment assignment, Function<Assignment, Judge> judges, Consumer<Outcome> listener) {
    List<Outcome> outcomes = new ArrayList<>();
    try (Judge judge = judges.apply(inAnyStyle(assignment))) {
      Verifier verifier = new Verifier(Catalog.load(assignment.exerciseJars()), judge);
      for (Task task : assignment.tasks()) {
        Outcome outcome = verifier.exercise(task.id());
        listener.accept(outcome);
        outcomes.add(outcome);
      }
    }
    return outcomes;
  }

  /**
   * A reference declares its verdict under the exercise's rules, whatever style a course asks for.
   */
  private static Assignment inAnyStyle(Assignment assignment) {
    List<Task> tasks =
        assignment.tasks().stream()
            .map(task -> new Task(task.id(), task.points(), task.rejectedCredit(), null))
            .toList();
    return new Assignment(
        assignment.title(),
        tasks,
        assignment.seed(),
        assignment.limits(),
        Assignment.Feedback.FULL,
        assignment.exerciseJars());
  }

  private Outcome exercise(String id) {
    Exercise<?> exercise = catalog.get(id);
    List<Program> programs = new ArrayList<>();
    try {
      catalog.references(exercise).forEach(reference -> programs.add(program(exercise, reference)));
    } catch (GraderFault fault) {
      // Chiefly a first solution that disagrees with the theorem: it leaves no answers to grade by.
      return new Outcome(exercise, programs, List.of("It cannot be graded. " + fault.getMessage()));
    }
    List<String> faults =
        catalog.modelSolution(exercise).isPresent()
            ? List.of()
            : List.of(
                "It has no reference solution. Mark one with @Solution, and list it in a ReferenceProvider that META-INF/services names.");
    return new Outcome(exercise, programs, faults);
  }

  private Program program(Exercise<?> exercise, Class<?> reference) {
    Declaration declared;
    try {
      declared = Declaration.of(reference);
    } catch (IllegalArgumentException malformed) {
      return new Program(
          reference, "", "not graded", "", List.of(), List.of(malformed.getMessage() + "."));
    }
    Code code = ClassFiles.of(reference, exercise);
    Finding finding =
        judge.judge(code).stream()
            .filter(each -> each.id().equals(exercise.id()))
            .findFirst()
            .orElseThrow();
    List<String> faults = new ArrayList<>(verdictFaults(declared, finding));
    List<Tally> tallies = List.of();
    if (finding.verdict() == Verdict.ACCEPTED || finding.verdict() == Verdict.REJECTED) {
      tallies =
          judge.tally(
              code,
              exercise.id(),
              declared instanceof Accepted solution ? solution.claim() : exercise.budget());
    }
    String claim = "";
    if (declared instanceof Accepted solution) {
      claim = solution.claim().text();
      tallies.stream()
          .filter(tally -> !solution.admits(tally))
          .findFirst()
          .ifPresent(tally -> faults.add(miscount(solution, tally)));
    }
    return new Program(
        reference,
        declared.section(),
        Declaration.verdictOf(finding),
        claim,
        shown(tallies, exercise.examples().size()),
        faults);
  }

  private static List<String> verdictFaults(Declaration declared, Finding finding) {
    List<String> faults = new ArrayList<>();
    if (!finding.passedOver().isEmpty()) {
      faults.add(
          "It uses another class that implements the exercise, so the verdict may not be its own.");
    }
    if (!declared.verdict().equals(Declaration.verdictOf(finding))) {
      faults.add("It declares \"" + declared.verdict() + "\".");
      finding.violations().forEach(violation -> faults.add(violation.message()));
      Problem problem = finding.problem();
      if (problem != null) {
        faults.add(problem.message());
        Stream.ofNullable(problem.counterexample())
            .map(Verifier::disagreement)
            .forEach(faults::add);
      }
    }
    return faults;
  }

  private static String disagreement(Problem.Counterexample example) {
    return "On %s the theorem gives %s. Found: %s."
        .formatted(String.join(" and ", example.input()), example.expected(), example.actual());
  }

  private static String miscount(Accepted solution, Tally tally) {
    return "It claims %s calls, which is %s on %s, but makes %s."
        .formatted(solution.claim(), tally.claimed(), tally.input(), tally.calls());
  }

  private static List<Tally> shown(List<Tally> tallies, int examples) {
    return tallies.isEmpty()
        ? List.of()
        : List.of(largest(tallies.subList(0, Math.max(1, examples))), largest(tallies));
  }

  /** A positive answer is preferred because it leaves no room for stopping early. */
  private static Tally largest(List<Tally> tallies) {
    return Collections.max(
        tallies,
        Comparator.comparing((Tally tally) -> !tally.negative())
            .thenComparingInt(tally -> tally.sizes().stream().mapToInt(Integer::intValue).sum()));
  }
}
