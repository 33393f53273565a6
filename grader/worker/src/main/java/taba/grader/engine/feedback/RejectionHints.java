package taba.grader.engine.feedback;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.derive.DerivedExercise;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.rules.CallCounts;
import taba.grader.engine.rules.IntermediateStructure;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.rules.Slack;
import taba.grader.model.Mistake;
import taba.spi.Exercise;
import taba.spi.Rule;
import taba.spi.Style;

/**
 * The hints for a solution that gives right answers but breaks a rule. The exercise's own hint
 * teaches the technique, so it is left out for a solution that already uses it.
 */
public final class RejectionHints {
  private RejectionHints() {}

  public static String of(
      Mistake mistake, RunCost cost, Exercise<?> exercise, @Nullable Style required) {
    String advice = forMistake(mistake, cost, exercise, required);
    // The hints of an exercise in one file may teach anything, so they are never left out.
    boolean lacking = exercise instanceof DerivedExercise<?> && !advice.contains(hints(exercise));
    return (lacking ? advice + " " + hints(exercise) : advice).strip();
  }

  private static String hints(Exercise<?> exercise) {
    return exercise.hint();
  }

  private static String forMistake(
      Mistake mistake, RunCost cost, Exercise<?> exercise, @Nullable Style required) {
    return switch (mistake) {
      case LOOP ->
          "Let a method call itself in place of the loop: what changes with each trip becomes a parameter, and the loop's test becomes the base case. "
              + hints(exercise);
      case NEW_NODES ->
          "Change the links between the nodes that you are given, instead of copying their values into new ones. "
              + hints(exercise);
      case MUTATION ->
          "The caller still needs the input as it was. Keep what you work out in parameters, variables and return values. "
              + hints(exercise);
      case PRINTS_LIST ->
          "Printing is free, but text that the answer depends on is not. Work with the elements"
              + " themselves, not with the result of toString.";
      case OTHER_STYLE -> advice(required == null ? Style.DIRECT : required);
      case SECOND_TRAVERSAL -> secondTraversal(cost, exercise);
      case INTERMEDIATE_STRUCTURE ->
          cost.usesTechnique() || cost.waitingCalls() > 0
              ? "You already have a way back: each waiting call or continuation still holds its own part of the input. Use that, and what each one hands on, in place of the stored data."
              : "You do not need to store what you pass. " + hints(exercise);
      case TOO_MANY_CALLS -> tooManyCalls(cost, exercise);
      default -> hints(exercise);
    };
  }

  private static String secondTraversal(RunCost cost, Exercise<?> exercise) {
    IntermediateStructure stored = cost.structure().orElse(null);
    if (stored != null
        && !stored.linked()
        && RuleChecker.broken(cost, Slack.tight(exercise.size())).contains(Rule.INTERMEDIATE)) {
      return "The first walk fills the "
          + stored.type()
          + " and the second reads it back. Make the first a recursion instead: each waiting call holds its own element, and the returns can do the second walk's work.";
    }
    return cost.usesTechnique()
        ? "One of the two walks can do the whole job. Remove the other: what it finds out, the"
            + " remaining walk learns when it reaches the end."
        : "You traverse the input twice. One traversal has the same information when it reaches"
            + " the end. "
            + hints(exercise);
  }

  private static String tooManyCalls(RunCost cost, Exercise<?> exercise) {
    List<CallCounts.Share> shares = cost.calls().shares();
    Routine through = shares.get(0).caller().through();
    String most = shares.get(0).caller().site().routine().name();
    if (through != null && !through.kind().isFold()) {
      return through.name()
          + " walks the whole value each time that it is called, and those calls count as yours."
          + " Do without it, or use it on single elements.";
    } else if (cost.isFarOverBudget() && cost.traversal().isPresent()) {
      return most
          + " goes over the same part of the input again and again. Hand on what it has reached or"
          + " worked out, so that the next step can go on from there.";
    } else if (exercise.statedBudget().isEmpty()) {
      return most
          + " does more work than this problem needs. Could it stop sooner, rule out more with each call, or keep a result that it now works out twice? "
          + hints(exercise);
    } else if (cost.isFarOverBudget()) {
      return "The walk in "
          + most
          + " is repeated at every step, so the calls multiply. Each step may do only a fixed amount"
          + " of work. "
          + (cost.usesTechnique() ? "Build the result in its final order." : hints(exercise));
    } else if (shares.size() == 1) {
      return "One walk makes all of these calls, so it must stop sooner or move further with each."
          + (cost.usesTechnique()
              ? " Could it take two elements a call, or could something else tell it when to turn back?"
              : " " + hints(exercise));
    }
    return "The calls of all loops and recursions add up."
        + (cost.usesTechnique()
            ? " One of them already goes there and back: let it do the work of the others."
            : " " + hints(exercise));
  }

  private static String advice(Style style) {
    return switch (style) {
      case DIRECT -> "Let the recursive call return what is needed, and do the work after it.";
      case CONTINUATIONS ->
          "Pass along a function that says what remains to be done on the way back.";
      case FOLD ->
          "Let the list's foldRight or foldLeft make the calls. What must each step hand on?";
      case TAFA -> "Leave nothing to do after a call. Could a second cursor follow the first?";
    };
  }
}
