package taba.grader.engine.rules;

import java.util.Optional;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.recording.Recording;

/**
 * Nodes that calls pass again after their input's end has been passed.
 *
 * @param first who passed the end
 * @param again who passed most of the nodes again
 */
public record SecondTraversal(
    int nodes, InputLayout.Lane lane, CallSource first, CallSource again) {

  /** The second traversal of the input that is walked again the most. */
  static Optional<SecondTraversal> of(Timeline timeline) {
    Optional<SecondTraversal> worst = Optional.empty();
    for (int lane = 0; lane < timeline.recording().layout().lanes().size(); lane++) {
      Optional<SecondTraversal> found = inLane(timeline, lane);
      if (nodes(found) > nodes(worst)) {
        worst = found;
      }
    }
    return worst;
  }

  static int nodes(Optional<SecondTraversal> traversal) {
    return traversal.map(SecondTraversal::nodes).orElse(0);
  }

  private static Optional<SecondTraversal> inLane(Timeline timeline, int lane) {
    Recording recording = timeline.recording();
    EventLog events = recording.events();
    int[] passedIn = new int[recording.layout().nodes().size()];
    int[] repeats = new int[timeline.steps().size()];
    Step ending = null;
    Step lastCall = null;
    for (Step step : timeline.steps()) {
      lastCall = step.isCall() ? step : lastCall;
      for (int event = step.event, end = timeline.end(step); event < end; event++) {
        int subject = events.subject(event);
        if (events.kind(event) == EventLog.END_PASSED && subject == lane) {
          ending = lastCall == null ? step : lastCall;
        } else if (events.kind(event) == EventLog.ADVANCE
            && recording.layout().nodes().get(subject).lane() == lane) {
          boolean repeat = passedIn[subject] != 0 && passedIn[subject] != step.index + 1;
          repeats[step.index] += ending != null && repeat ? 1 : 0;
          passedIn[subject] = step.index + 1;
        }
      }
    }
    CallCounts again = CallCounts.counting(timeline, step -> repeats[step.index]);
    if (ending == null || again.total() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new SecondTraversal(
            again.total(),
            recording.layout().lanes().get(lane),
            CallSource.of(ending, recording),
            again.shares().get(0).caller()));
  }
}
