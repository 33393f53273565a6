package taba.grader.engine.rules;

import java.util.BitSet;
import java.util.Optional;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.recording.Recording;

/**
 * The nodes of one input that calls pass again after its end has been passed.
 *
 * @param first the loop or recursion that passed the end
 * @param again the one that passed most of the nodes again
 */
public record SecondTraversal(
    int nodes, InputLayout.Lane lane, CallSource first, CallSource again) {

  /** The second traversal of the input that is walked again the most. */
  static Optional<SecondTraversal> of(Timeline timeline, Step[] steps) {
    Optional<SecondTraversal> worst = Optional.empty();
    BitSet lanes = lanesToSearch(timeline.recording());
    for (int lane = lanes.nextSetBit(0); lane >= 0; lane = lanes.nextSetBit(lane + 1)) {
      Optional<SecondTraversal> found = inLane(timeline, steps, lane);
      if (nodes(found) > nodes(worst)) {
        worst = found;
      }
    }
    return worst;
  }

  /** The trees, and the other inputs that are advanced after their end has been passed. */
  private static BitSet lanesToSearch(Recording recording) {
    InputLayout layout = recording.layout();
    BitSet lanes = new BitSet();
    boolean[] ended = new boolean[layout.lanes().size()];
    for (int lane = 0; lane < ended.length; lane++) {
      lanes.set(lane, layout.lanes().get(lane).form() == InputLayout.Form.MOBILE);
    }
    EventLog events = recording.events();
    for (int event = 0; event < events.size(); event++) {
      int kind = events.kind(event);
      if (kind == EventLog.END_PASSED) {
        ended[events.subject(event)] = true;
      } else if (kind == EventLog.ADVANCE) {
        int lane = layout.nodes().get(events.subject(event)).lane();
        if (ended[lane]) {
          lanes.set(lane);
        }
      }
    }
    return lanes;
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

  private static Optional<SecondTraversal> inLane(Timeline timeline, Step[] steps, int lane) {
    Recording recording = timeline.recording();
    EventLog events = recording.events();
    // An advance is known by the node that it reaches, since a bar's left and right are two.
    InputLayout.Node[] nodes = recording.layout().nodes().toArray(InputLayout.Node[]::new);
    int[] reachedIn = new int[nodes.length];
    int[] repeats = new int[steps.length];
    // A tree has no second cursor, so there a new walk is a second one before the end, too.
    boolean tree = recording.layout().lanes().get(lane).form() == InputLayout.Form.MOBILE;
    Step firstWalk = null;
    Step ending = null;
    int endedAt = Integer.MAX_VALUE;
    Step lastCall = null;
    boolean any = false;
    int index = 0;
    for (int event = 0; event < events.size(); event++) {
      int kind = events.kind(event);
      if (kind != EventLog.END_PASSED && kind != EventLog.ADVANCE) {
        continue;
      }
      while (index + 1 < steps.length && steps[index + 1].event <= event) {
        lastCall = steps[++index].isCall() ? steps[index] : lastCall;
      }
      Step step = steps[index];
      int subject = events.subject(event);
      if (kind == EventLog.END_PASSED && subject == lane) {
        ending = lastCall == null ? step : lastCall;
        endedAt = event;
      } else if (kind == EventLog.ADVANCE && nodes[subject].lane() == lane) {
        int reached = events.detail(event) == EventLog.NONE ? subject : events.detail(event);
        Step before = reachedIn[reached] == 0 ? step : steps[reachedIn[reached] - 1];
        if (tree && ending == null && isOfEarlierWalk(before, step.root(), timeline)) {
          firstWalk = before.root();
          repeats[step.root().index]++;
          any = true;
        } else if (ending != null && before != step) {
          // A recursion that starts after the end was passed is a second walk on its way back too.
          Step charged = step.root().cycleStart > endedAt ? step.root() : step;
          repeats[charged.index]++;
          any |= charged.isCall();
        }
        reachedIn[reached] = index + 1;
      }
    }
    Step first = firstWalk != null ? firstWalk : ending;
    if (first == null || !any) {
      return Optional.empty();
    }
    CallCounts again = CallCounts.summing(recording, steps, step -> repeats[step.index]);

    return Optional.of(
        new SecondTraversal(
            again.total(),
            recording.layout().lanes().get(lane),
            CallSource.of(first, recording),
            again.shares().get(0).caller()));
  }
}
