package taba.grader.engine.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.RecordedResults;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.engine.sandbox.GivenClasses;
import taba.grader.engine.trials.AnswerKey;
import taba.grader.engine.trials.DryRun;
import taba.grader.engine.trials.InstrumentedApi;
import taba.grader.engine.trials.InstrumentedSubmission;
import taba.grader.engine.trials.ReferenceAnswers;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.model.Assignment;
import taba.grader.model.RunLimits;
import taba.grader.model.SubmissionCode;
import taba.grader.protocol.ExerciseReview;
import taba.spi.Exercise;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * What a worker keeps from one submission to the next: the exercises, and nothing of a student's.
 */
public final class WorkerContext {
  private final InstrumentedApi api;
  private final Assignment assignment;
  private final ExerciseCatalog catalog;
  private final SortedMap<String, byte[]> visible;
  private final GivenClasses given;
  private final Map<String, PreparedExercise> preparedExercises = new HashMap<>();

  public WorkerContext(InstrumentedApi api, Assignment assignment) {
    this.api = api;
    this.assignment = assignment;
    ExerciseCatalog plain = ExerciseCatalog.load(assignment.exerciseJars());
    this.visible = TrustedClassFiles.visible(plain.exercises());
    this.given = new GivenClasses(visible);
    this.catalog =
        given.ofInstructors().isEmpty() ? plain : plain.in(api.withProbes(plain.loader(), given));
  }

  /** Compiles a submission, if it has sources, and gives its evaluator. */
  public SubmissionEvaluator compile(SubmissionCode code, WorkMonitor monitor) {
    return new SubmissionEvaluator(this, code, monitor);
  }

  /** How an exercise's first solution fails to give an answer, if it does. */
  public Optional<String> dryRun(String id, WorkMonitor monitor) {
    monitor.startOwn();
    TestInputs inputs = inputs(exercise(id), input -> null);
    return DryRun.failureOf(solution(solutions(exercise(id)).get(0), inputs), inputs);
  }

  /** Tries an exercise's inputs on the mutants of its first solution. */
  public ExerciseReview review(String id, WorkMonitor monitor) {
    return new ExerciseReviewer(this, exercise(id), monitor).review();
  }

  /** The results of an exercise's solutions, for a starter to hold in their place. */
  public RecordedResults record(String id, WorkMonitor monitor) {
    return new ResultRecorder(this, exercise(id)).record(monitor);
  }

  Assignment assignment() {
    return assignment;
  }

  RunLimits limits() {
    return assignment.limits();
  }

  Exercise<?> exercise(String id) {
    return catalog.get(id);
  }

  SortedMap<String, byte[]> visible() {
    return visible;
  }

  GivenClasses given() {
    return given;
  }

  InstrumentedSubmission instrument(Map<String, byte[]> classes) {
    return new InstrumentedSubmission(classes, api, given, catalog.loader());
  }

  /** The trials are made when the first student attempts the exercise. */
  PreparedExercise prepared(Exercise<?> exercise, WorkMonitor monitor) {
    PreparedExercise prepared = preparedExercises.get(exercise.id());
    if (prepared == null) {
      monitor.startOwn();
      prepared = prepare(exercise);
      preparedExercises.put(exercise.id(), prepared);
    }
    return prepared;
  }

  private PreparedExercise prepare(Exercise<?> exercise) {
    RecordedResults results = RecordedResults.of(exercise).orElse(null);
    if (results != null) {
      results.requireInputsOf(assignment);
      RecordedReferences recorded = new RecordedReferences(results);
      return new PreparedExercise(inputs(exercise, recorded), requiredStyle(exercise), recorded);
    }
    List<Class<?>> solutions = solutions(exercise);
    AnswerKey key = new ReferenceAnswers(exercise, solutions.isEmpty() ? null : solutions.get(0));
    TestInputs inputs = inputs(exercise, key);
    var costs = new MeasuredReferences(inputs, solutions, type -> solution(type, inputs));
    return new PreparedExercise(inputs, requiredStyle(exercise), costs);
  }

  TestInputs inputs(Exercise<?> exercise, AnswerKey key) {
    return new TestInputs(exercise, key, assignment.seed(), limits().trials());
  }

  List<Class<?>> solutions(Exercise<?> exercise) {
    return catalog.references(exercise).stream()
        .filter(type -> type.isAnnotationPresent(Solution.class))
        .toList();
  }

  SolutionInstance solution(Class<?> model, TestInputs inputs) {
    return solution(model, TrustedClassFiles.of(model, inputs.exercise()).classes(), inputs);
  }

  /** The same from other class files, such as a mutant's. */
  SolutionInstance solution(Class<?> model, Map<String, byte[]> classes, TestInputs inputs) {
    InstrumentedSubmission program = instrument(classes);
    var outline =
        program.outlines().stream()
            .filter(found -> found.binaryName().equals(model.getName()))
            .findFirst()
            .orElseThrow();
    return new SolutionInstance(program, outline, inputs.answers(), limits());
  }

  private @Nullable Style requiredStyle(Exercise<?> exercise) {
    for (Assignment.Task task : assignment.tasks()) {
      if (task.id().equals(exercise.id())) {
        return task.style();
      }
    }
    return null;
  }
}
