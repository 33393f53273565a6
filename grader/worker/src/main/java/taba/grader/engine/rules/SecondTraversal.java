package taba.grader.engine.rules;

import java.util.Optional;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.recording.Recording;

/**
 * The nodes of one input that calls pass again after its end has been passed. Returns and
 * continuations may pass them again: that is the way back.
 *
 * <pre>{@code
 * <T> T middle(ConsList<T> vs) {
 *   int n = 0;
 *   for (var rest = vs; !rest.isEmpty(); rest = rest.tail()) n++;
 *   for (int i = 0; i < n / 2; i++) vs = vs.tail();
 *   return vs.head(); }
 * }</pre>
 *
 * On a list of 100:
 *
 * <pre>
 * events                       what this class makes of them
 * LOOP, ADVANCE, 100 times     each node is reached for the first time
 * END_PASSED                   the first loop has passed the end
 * LOOP, ADVANCE, 50 times      each is an advance after the end, in a step that a call opened
 * </pre>
 *
 * So the second loop passes 50 nodes again. Two more kinds of advance count:
 *
 * <ul>
 *   <li>Those on the way back of a recursion that starts after the end was passed, as in {@code
 *       drop(vs, k - 1).tail()} after {@code length(vs)}.
 *   <li>In a tree, those of a new loop or recursion over the nodes of an earlier one, even before
 *       the end: weighing the left side, and then checking it.
 * </ul>
 *
 * @param first the loop or recursion that passed the end
 * @param again the one that passed most of the nodes again
 * @param onTheWayBack whether it did so mostly as it returned
 */
public record SecondTraversal(
    int nodes, InputLayout.Lane lane, CallSource first, CallSource again, boolean onTheWayBack) {

  /** The second traversal of the input that is walked again the most. */
  static Optional<SecondTraversal> of(Timeline timeline, Step[] steps) {
    Optional<SecondTraversal> worst = Optional.empty();
    for (int input = 0; input < timeline.recording().layout().lanes().size(); input++) {
      Optional<SecondTraversal> found = inInput(timeline, steps, input);
      if (nodes(found) > nodes(worst)) {
        worst = found;
      }
    }
    return worst;
  }

  static int nodes(Optional<SecondTraversal> traversal) {
    return traversal.map(SecondTraversal::nodes).orElse(0);
  }

  /** Whether the step belongs to another cycle, and was over before that of the call went round. */
  private static boolean isOfEarlierWalk(Step step, Step call, Timeline timeline) {
    return call.isCall()
        && step.root().isCall()
        && step.root().cycleStart != call.cycleStart
        && timeline.end(step) < call.cycleStart;
  }

  private static Optional<SecondTraversal> inInput(Timeline timeline, Step[] steps, int input) {
    Recording recording = timeline.recording();
    EventLog events = recording.events();
    InputLayout.Node[] nodes = recording.layout().nodes().toArray(InputLayout.Node[]::new);
    // For each node, one more than the index of the step that reached it last.
    int[] reachedIn = new int[nodes.length];
    int[] repeats = new int[steps.length];
    // A tree has no second cursor, so there a new walk is a second one before the end, too.
    boolean tree = recording.layout().lanes().get(input).form() == InputLayout.Form.TREE;
    Step firstWalk = null;
    Step ending = null;
    int endedAt = Integer.MAX_VALUE;
    Step lastCall = null;
    int index = 0;
    int returning = 0;
    for (int event = 0; event < events.size(); event++) {
      int kind = events.kind(event);
      while (index + 1 < steps.length && steps[index + 1].event <= event) {
        lastCall = steps[++index].isCall() ? steps[index] : lastCall;
      }
      Step step = steps[index];
      int subject = events.subject(event);
      if (kind == EventLog.END_PASSED && subject == input) {
        ending = lastCall == null ? step : lastCall;
        endedAt = event;
      } else if (kind == EventLog.ADVANCE && nodes[subject].lane() == input) {
        // An advance is known by the node that it reaches, since a tree's left and right are two.
        int reached = events.detail(event);
        Step before = reachedIn[reached] == 0 ? step : steps[reachedIn[reached] - 1];
        if (tree && ending == null && isOfEarlierWalk(before, step.root(), timeline)) {
          firstWalk = before.root();
          repeats[step.root().index]++;
        } else if (ending != null && before != step) {
          // A recursion that starts after the end was passed is a second walk on its way back too.
          Step charged = step.root().cycleStart > endedAt ? step.root() : step;
          repeats[charged.index]++;
          returning += charged == step ? 0 : 1;
        }
        reachedIn[reached] = index + 1;
      }
    }
    Step first = firstWalk != null ? firstWalk : ending;
    CallCounts again = CallCounts.summing(recording, steps, step -> repeats[step.index]);
    if (first == null || again.total() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new SecondTraversal(
            again.total(),
            recording.layout().lanes().get(input),
            CallSource.of(first, recording),
            again.shares().get(0).caller(),
            2 * returning > again.total()));
  }
}
