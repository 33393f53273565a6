package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one closure was made, and how far it has been run. */
final class ClosureState {
  /**
   * Where a closure was made.
   *
   * @param maker the call of the method that made it; null if a lambda made it
   * @param enclosingCall the call of the method in which it is written, however deep in lambdas
   * @param enclosingStep the step in which that call made the outermost of those lambdas
   */
  record Creation(
      Step step,
      CallFrame frame,
      @Nullable CallPath maker,
      @Nullable CallPath enclosingCall,
      int enclosingStep) {}

  /** Its number among the objects of the run. */
  final int number;

  /** Null if it is older than the run. */
  @Nullable Creation creation;

  /** The methods by which it has been applied. */
  final List<Integer> methodsRun = new ArrayList<>(1);

  /** The event of its latest application. */
  int startedAt;

  /** How many applications of it are under way. */
  int running;

  /** One more than the index of the last step whose {@link StepWork} it has added to. */
  int allowedForIn;

  /** The library call that applied it last, and how often it has done so before. */
  @Nullable Cycle library;

  int repeats;

  ClosureState(int number) {
    this.number = number;
  }

  /** The index of the step that made it; negative if it is older than the run. */
  int madeIn() {
    return creation == null ? -1 : creation.step().index;
  }

  /** The application that made it, if one did. */
  @Nullable ClosureApplication madeDuring() {
    return creation == null ? null : creation.frame().application;
  }
}
