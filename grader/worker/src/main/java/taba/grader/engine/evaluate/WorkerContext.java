package taba.grader.engine.evaluate;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.engine.trials.InstrumentedApi;
import taba.grader.engine.trials.InstrumentedSubmission;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.model.Assignment;
import taba.grader.model.RunLimits;
import taba.grader.model.SubmissionCode;
import taba.spi.Exercise;
import taba.spi.Style;

/**
 * What a worker keeps from one submission to the next: the exercises, and nothing of a student's.
 */
public final class WorkerContext {
  private final InstrumentedApi api;
  private final Assignment assignment;
  private final ExerciseCatalog catalog;
  private final SortedMap<String, byte[]> visible;
  private final Map<String, PreparedExercise> preparedExercises = new HashMap<>();

  public WorkerContext(InstrumentedApi api, Assignment assignment) {
    this.api = api;
    this.assignment = assignment;
    this.catalog = ExerciseCatalog.load(assignment.exerciseJars());
    this.visible = TrustedClassFiles.visible(catalog.exercises());
  }

  /** Compiles a submission, if it has sources, and gives its evaluator. */
  public SubmissionEvaluator compile(SubmissionCode code, WorkMonitor monitor) {
    return new SubmissionEvaluator(this, code, monitor);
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

  InstrumentedSubmission instrument(Map<String, byte[]> classes) {
    return new InstrumentedSubmission(classes, api, visible.keySet(), catalog.loader());
  }

  /** The trials are made when the first student attempts the exercise. */
  PreparedExercise prepared(Exercise<?> exercise, WorkMonitor monitor) {
    PreparedExercise prepared = preparedExercises.get(exercise.id());
    if (prepared == null) {
      monitor.startOwn();
      Class<?> model = catalog.modelSolution(exercise).orElse(null);
      TestInputs inputs = new TestInputs(exercise, model, assignment.seed(), limits().trials());
      SolutionInstance reference = model == null ? null : solution(model, inputs);
      prepared = new PreparedExercise(inputs, requiredStyle(exercise), reference);
      preparedExercises.put(exercise.id(), prepared);
    }
    return prepared;
  }

  private SolutionInstance solution(Class<?> model, TestInputs inputs) {
    InstrumentedSubmission program =
        instrument(TrustedClassFiles.of(model, inputs.exercise()).classes());
    var outline =
        program.outlines().stream()
            .filter(found -> found.binaryName().equals(model.getName()))
            .findFirst()
            .orElseThrow();
    return new SolutionInstance(program, outline, inputs.method(), limits());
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
