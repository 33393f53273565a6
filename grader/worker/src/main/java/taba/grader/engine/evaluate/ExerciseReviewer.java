package taba.grader.engine.evaluate;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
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
  private static final int MAX_MUTANTS = 500;
  private static final int MAX_SEARCH_SECONDS = 60;

  /** Each of these ends a worker, and the next one starts from the first mutant again. */
  private static final int MAX_OVERRUNS = 3;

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
    SolutionInstance whole = context.solution(model, inputs);
    RunLimits limits = limitsForMutants(whole);
    SortedMap<String, byte[]> program = TrustedClassFiles.of(model, exercise).classes();
    SortedMap<String, byte[]> used = used(program, model, whole.loadedClasses());
    // A solution that is nested in its provider mentions the whole JAR, and jqwik too.
    Set<String> packages = used.keySet().stream().map(ExerciseReviewer::packageOf).collect(toSet());
    program.keySet().removeIf(name -> !packages.contains(packageOf(name)));

    Mutator mutator = new Mutator(used, context.visible());
    List<Mutation> mutations = sample(mutator.mutations());
    Map<Mutation, SolutionInstance> survivors =
        survivors(
            mutations,
            mutation -> {
              Map<String, byte[]> classes = new TreeMap<>(program);
              classes.putAll(mutator.apply(mutation));
              return context.solution(model, classes, inputs).afresh(limits);
            });
    SolutionInstance solution = context.solution(model, program, inputs).afresh(limits);
    SearchFindings search =
        monitor.start("searching", MAX_SEARCH_SECONDS) != null
            ? new SearchFindings(0, 0, List.of(), null)
            : new SurvivorSearch(inputs, solution, survivors, context.limits())
                .run(new WiderInputs(inputs, used.values(), context.assignment().seed()));
    int mutants = mutations.size();
    return new ExerciseReview(budgets, onlyAnswer, mutants, mutants - survivors.size(), search);
  }

  /** The classes that the trials have loaded, and those that are nested in the solution. */
  private static SortedMap<String, byte[]> used(
      SortedMap<String, byte[]> program, Class<?> model, List<String> loaded) {
    SortedMap<String, byte[]> used = new TreeMap<>(program);
    used.keySet()
        .removeIf(
            internal -> {
              String name = internal.replace('/', '.');
              return !loaded.contains(name) && !name.startsWith(model.getName() + "$");
            });
    return used;
  }

  private static String packageOf(String internalName) {
    return internalName.substring(0, internalName.lastIndexOf('/') + 1);
  }

  /** All of them, or of a very long solution some at even distances. */
  private static List<Mutation> sample(List<Mutation> all) {
    int distance = (all.size() + MAX_MUTANTS - 1) / MAX_MUTANTS;
    return all.stream().filter(mutation -> mutation.number() % distance == 0).toList();
  }

  /** One that has used up a worker's time or memory is caught, as a student's program would be. */
  private Map<Mutation, SolutionInstance> survivors(
      List<Mutation> mutations, Function<Mutation, SolutionInstance> loader) {
    Map<Mutation, SolutionInstance> survivors = new LinkedHashMap<>();
    int overruns = 0;
    for (Mutation mutation : mutations) {
      String task = "mutant " + mutation.number();
      if (monitor.start(task, context.limits().seconds()) == null) {
        SolutionInstance mutant = loader.apply(mutation);
        if (passesTrials(mutant, task)) {
          survivors.put(mutation, mutant);
        }
      } else if (++overruns > MAX_OVERRUNS) {
        throw new GraderFault("The solution's mutants keep running out of time or memory.");
      }
    }
    return survivors;
  }

  /**
   * Many mutants never end. One call may take as many steps as the solution takes on all trials.
   */
  private RunLimits limitsForMutants(SolutionInstance solution) {
    largeTrials.addAll(measured());
    long before = Probe.stepsTaken();
    if (!passesTrials(solution, "the solution")) {
      throw new GraderFault("Its first solution fails a trial under the assignment's limits.");
    }
    inputs.large().stream().filter(trial -> isRight(solution, trial)).forEach(largeTrials::add);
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
