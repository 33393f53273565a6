package taba.grader.engine.feedback;

import java.util.List;
import java.util.Optional;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.rules.CallCounts;
import taba.grader.engine.rules.CallSource;
import taba.grader.engine.rules.IntermediateStructure;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.rules.SecondTraversal;

/**
 * Which of a run's walks are to blame for the rules that it breaks. A walk is one loop or
 * recursion. One whose returns move along an input goes there and back, as a solution does, so it
 * is not blamed while another can be. In {@code reverse(visit(vs, vs))} that leaves {@code
 * reverse}, although {@code visit} makes as many calls and builds the list that is thrown away.
 */
final class WalkBlame {
  private static final int MAX_WALKS_NAMED = 3;

  /** A walk with no more calls, starts or steps back than this has a fixed number of them. */
  private static final int MAX_FIXED = 3;

  private final RunCost cost;

  WalkBlame(RunCost cost) {
    this.cost = cost;
  }

  /** The callers that make the most calls. */
  List<CallCounts.Share> busiest() {
    List<CallCounts.Share> shares = cost.calls().shares();
    long growing = shares.stream().filter(share -> share.count() > MAX_FIXED).count();
    return shares.stream().limit(Math.min(MAX_WALKS_NAMED, Math.max(1, growing))).toList();
  }

  /** The walk that multiplies the calls, because it is started again and again. */
  Optional<CallSource> repeated() {
    return busiest().stream()
        .limit(1)
        .map(CallCounts.Share::caller)
        .filter(walk -> cost.isFarOverBudget() && count(cost.starts(), walk) > MAX_FIXED)
        .findFirst();
  }

  /** The callers to blame for too many calls. A way back is, if it is over the budget alone. */
  List<CallSource> forCalls() {
    List<CallSource> walks = busiest().stream().map(CallCounts.Share::caller).toList();
    return repeated()
        .or(
            () ->
                thereAndBack()
                    .filter(walk -> count(cost.calls(), walk) > cost.budget() + MAX_FIXED))
        .map(List::of)
        .orElseGet(() -> blamed(walks));
  }

  /** One or both of the walks of a second traversal. */
  List<CallSource> forTraversal() {
    SecondTraversal twice = cost.traversal().orElseThrow();
    return repeated().filter(walk -> isSameWalk(walk, twice.again())).isPresent()
        ? List.of(twice.again())
        : blamed(List.of(twice.first(), twice.again()));
  }

  /** The busiest walk that goes there and back. */
  private Optional<CallSource> thereAndBack() {
    return busiest().stream().map(CallCounts.Share::caller).filter(this::goesBack).findFirst();
  }

  /** The walk that makes the result out of a structure that a way back has built. */
  Optional<CallSource> rebuilder() {
    Optional<String> builder = cost.structure().map(IntermediateStructure::site).map(WalkBlame::in);
    if (cost.excess() <= MAX_FIXED
        || builder.isEmpty()
        || !builder.equals(thereAndBack().map(walk -> in(walk.site())))) {
      return Optional.empty();
    }
    return forCalls().stream().filter(walk -> !goesBack(walk) && repeated().isEmpty()).findFirst();
  }

  private List<CallSource> blamed(List<CallSource> walks) {
    List<CallSource> oneWay = walks.stream().filter(walk -> !goesBack(walk)).toList();
    return oneWay.isEmpty() ? walks : oneWay;
  }

  boolean goesBack(CallSource walk) {
    return count(cost.waysBack(), walk) > MAX_FIXED;
  }

  private static int count(CallCounts counts, CallSource walk) {
    return counts.shares().stream()
        .filter(share -> isSameWalk(share.caller(), walk))
        .mapToInt(CallCounts.Share::count)
        .sum();
  }

  /** The recursive calls of one method are one walk, on whatever lines they stand. */
  static boolean isSameWalk(CallSource one, CallSource other) {
    return in(one.site()).equals(in(other.site()))
        && one.site().place().file().equals(other.site().place().file())
        && isRecursion(one) == isRecursion(other)
        && (isRecursion(one) || one.site().line() == other.site().line());
  }

  private static boolean isRecursion(CallSource walk) {
    return walk.through() == null && !walk.inJdk() && walk.site().use() != ProbeSite.Use.LOOP;
  }

  /** The method in which the site is written, also if that is inside a lambda. */
  private static String in(ProbeSite site) {
    return site.routine().name();
  }
}
