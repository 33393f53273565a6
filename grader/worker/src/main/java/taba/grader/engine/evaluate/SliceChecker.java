package taba.grader.engine.evaluate;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.slice.AnswerSlicer;
import taba.grader.engine.slice.Boldness;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.GraderFault;
import taba.grader.outline.RunningJdk;

/** Measures a submission's solutions again without the code that has no bearing on the answer. */
final class SliceChecker {
  private final WorkerContext context;
  private final Map<String, byte[]> classes;

  SliceChecker(WorkerContext context, Map<String, byte[]> classes) {
    this.context = context;
    this.classes = classes;
  }

  /** Empty if there is nothing to take out, or if what is left does not pass every trial. */
  Optional<RuleCheckResult> check(
      ClassOutline solution, PreparedExercise exercise, AnswerChecker answers) {
    Function<Boldness, Map<String, byte[]>> slicer =
        boldness ->
            AnswerSlicer.slice(
                this::studentsFile,
                context.given(),
                solution.name(),
                exercise.inputs.method(),
                boldness);
    Map<String, byte[]> normal = slicer.apply(Boldness.NORMAL);
    if (normal.isEmpty()) {
      return Optional.empty();
    }
    Optional<RuleCheckResult> first = measure(normal, solution, exercise, answers);
    if (first.filter(exercise::accepts).isPresent()) {
      return first;
    }
    Map<String, byte[]> other = slicer.apply(first.isPresent() ? Boldness.BOLD : Boldness.CAUTIOUS);
    boolean same =
        normal.keySet().equals(other.keySet())
            && normal.keySet().stream()
                .allMatch(name -> Arrays.equals(normal.get(name), other.get(name)));
    return other.isEmpty() || same
        ? first
        : measure(other, solution, exercise, answers).or(() -> first);
  }

  private Optional<RuleCheckResult> measure(
      Map<String, byte[]> changed,
      ClassOutline solution,
      PreparedExercise exercise,
      AnswerChecker answers) {
    Map<String, byte[]> all = new TreeMap<>(classes);
    all.putAll(changed);
    var slice =
        new SolutionInstance(
            context.instrument(all), solution, exercise.inputs.answers(), context.limits());
    try {
      answers.checkWithoutShrinking(slice);
      // The whole may be too slow for the large inputs, and must not escape them by that.
      return Optional.of(CostSampler.check(exercise, slice))
          .filter(
              costs ->
                  !exercise.accepts(costs)
                      || LargeTrialChecker.isRightWhereItEnds(slice.afresh(), exercise.inputs));
    } catch (TrialFailedException failure) {
      if (failure.outcome instanceof TrialOutcome.Unloadable unloadable
          && unloadable.defect() == TrialOutcome.Unloadable.Defect.DAMAGED) {
        throw new GraderFault("The sliced code does not load: " + unloadable.what(), failure);
      }
      return Optional.empty();
    }
  }

  /** The class files that differ without the code that has no bearing on the answer. Untested. */
  Map<String, byte[]> slice(ClassOutline solution, Method method) {
    return AnswerSlicer.slice(
        this::studentsFile, context.given(), solution.name(), method, Boldness.NORMAL);
  }

  byte @Nullable [] studentsFile(String name) {
    byte[] file = classes.get(name);
    boolean ignored = name.startsWith("java/") || context.given().contains(name);
    return file == null || ignored ? null : RunningJdk.loadable(file);
  }
}
