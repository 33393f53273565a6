package taba.grader.engine.rules;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import taba.grader.engine.recording.Routine;
import taba.spi.Rule;
import taba.spi.Style;

/**
 * Says which rules a run breaks, and in what style it works. Every rule is an upper bound on one
 * run, so more work or data can never improve the verdict.
 */
public final class RuleChecker {
  /** With more calls than this that are not tail calls, a solution is in direct style. */
  private static final int MAX_WAITING_CALLS = 4;

  private RuleChecker() {}

  public static Set<Rule> broken(RunCost cost, Slack slack) {
    Set<Rule> broken = EnumSet.noneOf(Rule.class);
    if (cost.excess() > slack.calls()) {
      broken.add(Rule.CALLS);
    }
    if (SecondTraversal.nodes(cost.traversal()) > slack.nodes()) {
      broken.add(Rule.TRAVERSALS);
    }
    if (cost.structure()
        .filter(data -> data.size() > slack.cells() || data.cursors() > slack.cursors())
        .isPresent()) {
      broken.add(Rule.INTERMEDIATE);
    }
    if (accumulates(cost)) {
      broken.add(Rule.ACCUMULATOR);
    }
    if (cost.loops().count() > 0) {
      broken.add(Rule.LOOPS);
    }
    if (cost.newNodes().count() > slack.nodes()) {
      broken.add(Rule.NODES);
    }
    if (cost.writes().count() > 0) {
      broken.add(Rule.MUTATION);
    }
    return broken;
  }

  public static boolean accumulates(RunCost cost) {
    return cost.accumulation().cells() > Slack.MIN || cost.continuations();
  }

  /** Whether the calls would be within the budget but for the API's toString. */
  public static boolean isOverBudgetByToString(RunCost cost) {
    int byToString = cost.calls().through(kind -> kind == Routine.Kind.PRINTING);
    return cost.excess() > Slack.MIN && cost.excess() - byToString <= Slack.MIN;
  }

  /** Every style that describes these runs of one solution, the most telling first. */
  public static List<Style> styles(Collection<RunCost> costs) {
    int calls = 0;
    int fromLeft = 0;
    int fromRight = 0;
    boolean waits = false;
    boolean continuations = false;
    for (RunCost cost : costs) {
      calls += cost.calls().total();
      fromLeft += cost.calls().through(kind -> kind == Routine.Kind.FOLD_LEFT);
      fromRight += cost.calls().through(kind -> kind == Routine.Kind.FOLD_RIGHT);
      waits |= cost.waitingCalls() > MAX_WAITING_CALLS;
      continuations |= cost.continuations();
    }
    boolean fold = fromLeft + fromRight > 0 && 2 * (fromLeft + fromRight) >= calls;
    Style manner =
        continuations ? Style.CONTINUATIONS : waits || fromRight > 0 ? Style.DIRECT : Style.TAFA;
    return fold ? List.of(Style.FOLD, manner) : List.of(manner);
  }
}
