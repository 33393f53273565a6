package taba.grader.engine.evaluate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.engine.mutation.Mutation;
import taba.grader.engine.mutation.Mutator;
import taba.grader.engine.mutation.SurvivorSearch;
import taba.grader.engine.mutation.WiderInputs;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.GraderFault;
import taba.grader.model.RunLimits;
import taba.grader.protocol.ExerciseReview;
import taba.grader.protocol.ExerciseReview.SearchFindings;
import taba.grader.protocol.ExerciseReview.ShapeBudget;
import taba.grader.support.notation.ValuePrinter;
import taba.spi.Exercise;

/** Finds out how well an exercise's trials tell its first solution from that solution's mutants. */
final class ExerciseReviewer {
  private static final int MAX_SEARCH_SECONDS = 60;

  private final WorkerContext context;
  private final WorkMonitor monitor;
  private final Exercise<?> exercise;
  private final PreparedExercise prepared;
  private final TestInputs inputs;

  /** The measured inputs, and the other large ones that the solution finishes within the limits. */
  private final List<Trial> largeTrials = new ArrayList<>();

  ExerciseReviewer(WorkerContext context, Exercise<?> exercise, WorkMonitor monitor) {
    this.context = context;
    this.monitor = monitor;
    this.exercise = exercise;
    this.prepared = context.prepared(exercise, monitor);
    this.inputs = prepared.inputs;
  }

  ExerciseReview review() {
    monitor.startOwn();
    List<ShapeBudget> budgets = new ArrayList<>();
    for (int shape = 0; shape < inputs.shapes(); shape++) {
      String description = exercise.shapes().get(shape).description();
      budgets.add(new ShapeBudget(description, prepared.budget.at(shape, exercise.size())));
    }
    String onlyAnswer = onlyLargeAnswer();
    Class<?> model = context.solutions(exercise).get(0);
    SortedMap<String, byte[]> classes = TrustedClassFiles.of(model, exercise).classes();
    SolutionInstance solution = context.solution(model, inputs);
    largeTrials.addAll(measured());
    inputs.large().stream().filter(trial -> isRight(solution, trial)).forEach(largeTrials::add);
    RunLimits limits = limitsForMutants(solution.afresh());

    Mutator mutator = new Mutator(classes, context.visible());
    Map<Mutation, SolutionInstance> survivors = new LinkedHashMap<>();
    for (Mutation mutation : mutator.mutations()) {
      // One that has used up a worker's time or memory is caught, as a student's program would be.
      if (monitor.start("mutant " + mutation.number(), limits.seconds()) == null) {
        SolutionInstance mutant =
            context.solution(model, mutator.apply(mutation), inputs).afresh(limits);
        if (passesTrials(mutant, "mutant " + mutation.number())) {
          survivors.put(mutation, mutant);
        }
      }
    }
    SearchFindings search =
        monitor.start("searching", MAX_SEARCH_SECONDS) != null
            ? new SearchFindings(0, 0, List.of(), null)
            : new SurvivorSearch(inputs, solution.afresh(limits), survivors, context.limits())
                .run(new WiderInputs(inputs, classes.values(), context.assignment().seed()));
    int mutants = mutator.mutations().size();
    return new ExerciseReview(budgets, onlyAnswer, mutants, mutants - survivors.size(), search);
  }

  /**
   * Many mutants never end. One call may take as many steps as the solution takes on all trials.
   */
  private RunLimits limitsForMutants(SolutionInstance solution) {
    long before = Probe.stepsTaken();
    if (!passesTrials(solution, "the solution")) {
      throw new GraderFault("Its first solution fails a trial under the assignment's limits.");
    }
    RunLimits usual = context.limits();
    int steps = (int) Math.min(usual.steps(), Probe.stepsTaken() - before);
    return new RunLimits(
        steps, usual.depth(), usual.memoryMegabytes(), usual.seconds(), usual.trials());
  }

  /** The trials are all the inputs on which an accepted program has had its answer checked. */
  private boolean passesTrials(SolutionInstance program, String task) {
    try {
      new AnswerChecker(inputs, () -> monitor.start(task, context.limits().seconds()))
          .checkWithoutShrinking(program);
    } catch (TrialFailedException failure) {
      return false;
    }
    return largeTrials.stream().allMatch(trial -> isRight(program, trial));
  }

  private static boolean isRight(SolutionInstance program, Trial trial) {
    return program.call(trial) instanceof TrialOutcome.Right;
  }

  private List<Trial> measured() {
    List<Trial> trials = new ArrayList<>(List.of(inputs.shaped(0, inputs.drawnSize())));
    for (int shape = 0; shape < inputs.shapes(); shape++) {
      trials.add(inputs.shaped(shape, exercise.size()));
    }
    return trials;
  }

  private @Nullable String onlyLargeAnswer() {
    List<Trial> large = measured();
    inputs.large().stream()
        .filter(trial -> trial.size() >= exercise.size() / 4)
        .forEach(large::add);
    Object first = large.get(0).expected();
    return large.stream().allMatch(trial -> inputs.answers().isRight(first, trial.expected()))
        ? ValuePrinter.print(first, ValuePrinter.MAX_WIDTH)
        : null;
  }
}
