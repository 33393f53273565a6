package taba.grader.engine.feedback;

import static java.util.stream.Collectors.joining;
import static taba.grader.engine.feedback.MessageParts.capitalized;
import static taba.grader.engine.feedback.MessageParts.method;
import static taba.grader.engine.feedback.MessageParts.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.derive.DerivedExercise;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.rules.CallCounts;
import taba.grader.engine.rules.CallSource;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.rules.SecondTraversal;
import taba.grader.model.Mistake;
import taba.spi.Exercise;
import taba.spi.Style;

/**
 * The hint for a solution that gives right answers but breaks a rule. It says what has to go, which
 * the run shows. How to do without that depends on the problem, and is left to the exercise's hint.
 */
public final class RejectionHints {
  private final RunCost cost;
  private final WalkBlame blame;
  private final Exercise<?> exercise;

  private RejectionHints(RunCost cost, Exercise<?> exercise) {
    this.cost = cost;
    this.blame = new WalkBlame(cost);
    this.exercise = exercise;
  }

  public static String of(
      Mistake mistake, RunCost cost, Exercise<?> exercise, @Nullable Style required) {
    String advice = new RejectionHints(cost, exercise).advice(mistake, required);
    // The hint of an exercise in one file may teach anything, so it is never left out.
    boolean lacking = exercise instanceof DerivedExercise<?> && !advice.contains(exercise.hint());
    return (lacking ? advice + " " + exercise.hint() : advice).strip();
  }

  private String advice(Mistake mistake, @Nullable Style required) {
    return switch (mistake) {
      case LOOP ->
          taught(
              "Let a method call itself in place of the loop: what changes with each trip becomes a parameter, and the loop's test becomes the base case.");
      case NEW_NODES ->
          taught(
              "Change the links between the nodes that you are given, instead of copying their values into new ones.");
      case MUTATION ->
          taught(
              "The caller still needs the input as it was. Keep what you work out in parameters, variables and return values.");
      case PRINTS_LIST ->
          "Printing is free, but text that the answer depends on is not. Work with the elements"
              + " themselves, not with the result of `toString`.";
      case OTHER_STYLE -> style(required == null ? Style.DIRECT : required);
      case SECOND_TRAVERSAL -> taught(traversal());
      case INTERMEDIATE_STRUCTURE -> structure();
      case TOO_MANY_CALLS -> taught(calls());
      default -> exercise.hint();
    };
  }

  private String taught(String advice) {
    return advice + " " + exercise.hint();
  }

  private String structure() {
    String builder = method(cost.structure().orElseThrow().site().routine());
    if (blame.rebuilder().isPresent()) {
      return "%s already goes there and back. Change it to build the result itself, in its final order. Then %s has to go."
          .formatted(capitalized(builder), walk(blame.rebuilder().get()));
    }
    int line = cost.structure().orElseThrow().site().line();
    String stored =
        "What " + builder + " stores" + (line > 0 ? " at line " + line : "") + " has to go.";
    return cost.usesTechnique()
        ? stored
            + " Each waiting call or continuation still holds its own part of the input: use that, and what each one hands on, in its place."
        : taught(stored);
  }

  private String traversal() {
    SecondTraversal twice = cost.traversal().orElseThrow();
    List<CallSource> blamed = distinct(blame.forTraversal());
    return removal(List.of(twice.first(), twice.again()), blamed)
        .orElse(
            capitalized(names(blamed))
                + (blamed.size() > 1
                    ? " have to give way to a single recursion."
                    : " may walk it only once."));
  }

  private String calls() {
    List<CallSource> all = blame.busiest().stream().map(CallCounts.Share::caller).toList();
    List<CallSource> blamed = distinct(blame.forCalls());
    return removal(all, blamed).orElseGet(() -> fewerCalls(blamed));
  }

  /** Names the walks that have to go, if the run shows that some do. */
  private Optional<String> removal(List<CallSource> all, List<CallSource> blamed) {
    String names = capitalized(names(blamed));
    if (blame.repeated().filter(one -> WalkBlame.isSameWalk(one, blamed.get(0))).isPresent()) {
      return Optional.of(names + " has to go, since it starts over each time.");
    }
    String sentence =
        "%s already goes there and back. Change it so that it does not need %s, which then "
            + (blamed.size() == 1 ? "has to go." : "have to go.");
    return blamed.stream().anyMatch(blame::goesBack)
        ? Optional.empty()
        : all.stream()
            .filter(blame::goesBack)
            .findFirst()
            .map(staying -> sentence.formatted(capitalized(walk(staying)), names(blamed)));
  }

  private String fewerCalls(List<CallSource> blamed) {
    CallSource first = blamed.get(0);
    if (exercise.statedBudget().isEmpty()) {
      return capitalized(walk(first))
          + " does more work than this problem needs. Could it stop sooner, rule out more with each call, or keep a result that it now works out twice?";
    } else if (blamed.size() > 1) {
      return capitalized(names(blamed)) + " together make too many calls.";
    }
    return first.through() == null && first.site().use() == ProbeSite.Use.LOOP
        ? "Each trip of " + walk(first) + " counts as a call, whatever it does."
        : capitalized(walk(first)) + " has to make do with fewer calls.";
  }

  private static List<CallSource> distinct(List<CallSource> callers) {
    List<CallSource> walks = new ArrayList<>();
    for (CallSource caller : callers) {
      if (walks.stream().noneMatch(known -> WalkBlame.isSameWalk(known, caller))) {
        walks.add(caller);
      }
    }
    return walks;
  }

  /** Two walks in one method are told apart by their lines. */
  private static String names(List<CallSource> walks) {
    boolean alike = walks.stream().map(MessageParts::walk).distinct().count() < walks.size();
    return walks.stream()
        .map(one -> walk(one) + (alike ? " at line " + one.site().line() : ""))
        .collect(joining(" and "));
  }

  private static String style(Style style) {
    return switch (style) {
      case DIRECT -> "Let the recursive call return what is needed, and do the work after it.";
      case CONTINUATIONS ->
          "Pass along a function that says what remains to be done on the way back.";
      case FOLD ->
          "Let the list's `foldRight` or `foldLeft` make the calls. What must each step hand on?";
      case TAFA -> "Leave nothing to do after a call. Could a second cursor follow the first?";
    };
  }
}
