package taba.grader.engine.rules;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import taba.grader.engine.recording.Routine;
import taba.spi.Rule;
import taba.spi.Style;

/** Judges a solution by its costs at two sizes, so that only what grows with the input counts. */
public final class RuleChecker {
  static final int SPARE_CALLS = 4;
  static final int SPARE_CELLS = 8;

  private RuleChecker() {}

  /**
   * The rules that the costs break.
   *
   * @param small the cost at a quarter of the size
   */
  public static Set<Rule> broken(RunCost small, RunCost large, int size) {
    Set<Rule> broken = EnumSet.noneOf(Rule.class);
    if (large.excess() > SPARE_CALLS && (large.excess() > small.excess() || !large.complete())) {
      broken.add(Rule.CALLS);
    }
    int again = SecondTraversal.nodes(large.traversal());
    if (again > SPARE_CELLS && again > SecondTraversal.nodes(small.traversal())) {
      broken.add(Rule.TRAVERSALS);
    }
    if (held(large) > Math.max(SPARE_CELLS, size / 8) && held(large) >= 2 * held(small)) {
      broken.add(Rule.INTERMEDIATE);
    }
    if (accumulates(large)) {
      broken.add(Rule.ACCUMULATOR);
    }
    return broken;
  }

  /** Whether the cost is so low that no cost at a smaller size could make it break a rule. */
  public static boolean isPlainlyWithin(RunCost large, int size) {
    return large.excess() <= SPARE_CALLS
        && SecondTraversal.nodes(large.traversal()) <= SPARE_CELLS
        && held(large) <= Math.max(SPARE_CELLS, size / 8);
  }

  public static boolean accumulates(RunCost cost) {
    return cost.accumulation().cells() > SPARE_CELLS || cost.continuations();
  }

  /** Whether the calls would be within the budget but for the API's toString. */
  public static boolean printsInput(RunCost cost) {
    int printing = cost.calls().through(kind -> kind == Routine.Kind.PRINTING);
    return cost.excess() > SPARE_CALLS && cost.excess() - printing <= SPARE_CALLS;
  }

  /** The student's call of toString that makes the most calls. */
  public static Optional<CallSource> printer(RunCost cost) {
    return cost.calls().shares().stream()
        .map(CallCounts.Share::caller)
        .filter(by -> by.through() != null && by.through().kind() == Routine.Kind.PRINTING)
        .findFirst();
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
      waits |= cost.waitingCalls() > SPARE_CALLS;
      continuations |= cost.continuations();
    }
    boolean fold = fromLeft + fromRight > 0 && 2 * (fromLeft + fromRight) >= calls;
    Style manner =
        continuations ? Style.CONTINUATIONS : waits || fromRight > 0 ? Style.DIRECT : Style.TAFA;
    return fold ? List.of(Style.FOLD, manner) : List.of(manner);
  }

  private static int held(RunCost cost) {
    return cost.structure().map(IntermediateStructure::size).orElse(0);
  }
}
