package taba.grader.engine.trace;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import taba.grader.engine.recorder.StepEntries;
import taba.grader.engine.recorder.StepRecorder.RecordedSteps;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.rules.Step;
import taba.grader.engine.rules.Timeline;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.Trace;

/**
 * Ends the stepper's log with what is known only after the run. A step is given by its index, or as
 * -1 if there is none.
 *
 * <pre>
 * "print", step, line
 * "end",   [the parameters' names], [the objects that are continuations], cut, wrong answer,
 *          the turning point, the first call over the budget, the start of a second traversal
 * </pre>
 */
final class StepLandmarks {
  private static final int NONE = -1;
  private static final int MAX_CONTINUATIONS = 150;

  private final RecordedSteps recorded;
  private final Timeline timeline;
  private final EventLog events;

  StepLandmarks(RecordedSteps recorded, Timeline timeline) {
    this.recorded = recorded;
    this.timeline = timeline;
    this.events = timeline.recording().events();
  }

  Trace.StepLog log(
      List<String> parameters,
      TrialOutcome outcome,
      long budget,
      NavigableMap<Integer, List<String>> printed) {
    String end =
        StepEntries.entry(
            "end",
            parameters,
            continuations(),
            recorded.cut(),
            outcome instanceof TrialOutcome.Wrong,
            stepOf(turningPoint()),
            stepOf(callOver(budget)),
            stepOf(secondTraversal()));
    StringBuilder json = new StringBuilder("[").append(recorded.entries());
    for (Map.Entry<Integer, List<String>> lines : printed.entrySet()) {
      for (String line : lines.getValue()) {
        String entry = StepEntries.entry("print", stepOf(lines.getKey()), line);
        if (json.length() + entry.length() + end.length() + 2 <= Trace.StepLog.MAX_LENGTH) {
          json.append(entry).append(',');
        }
      }
    }
    return new Trace.StepLog(json.append(end).append(']').toString(), recorded.lines());
  }

  /** Those that were made within the logged steps, in the order of their names in the trace. */
  private List<Integer> continuations() {
    ClosureNames names = new ClosureNames(timeline);
    int end = recorded.times().get(recorded.times().size() - 1);
    BitSet made = new BitSet();
    for (int event = 0; event < end; event++) {
      if (events.kind(event) == EventLog.MADE && names.isContinuation(events.subject(event))) {
        made.set(events.subject(event));
      }
    }
    return made.stream().limit(MAX_CONTINUATIONS).boxed().toList();
  }

  /** The first step that was logged after this event. */
  private int stepOf(int event) {
    for (int step = 0; event != NONE && step < recorded.times().size(); step++) {
      if (recorded.times().get(step) > event) {
        return step;
      }
    }
    return NONE;
  }

  /**
   * The first continuation, or return to a call with work left. A run with neither, such as a loop,
   * turns where it passes the end of an input.
   */
  private int turningPoint() {
    for (Step step : timeline.steps()) {
      Step origin = step.origin();
      if (origin != null && (step.trigger() != Step.Trigger.RETURN || !origin.isTail())) {
        return step.event();
      }
    }
    for (int event = 0; event < events.size(); event++) {
      if (events.kind(event) == EventLog.END_PASSED) {
        return event;
      }
    }
    return NONE;
  }

  private int callOver(long budget) {
    long calls = 0;
    for (Step step : timeline.steps()) {
      if (step.isCall() && ++calls > budget) {
        return step.event();
      }
    }
    return NONE;
  }

  /** The first advance, outside the way back, to a node of an input whose end has been passed. */
  private int secondTraversal() {
    List<InputLayout.Node> nodes = timeline.recording().layout().nodes();
    BitSet ended = new BitSet();
    BitSet reached = new BitSet();
    for (Step step : timeline.steps()) {
      BitSet earlier = (BitSet) reached.clone();
      for (int event = step.event(); event < timeline.end(step); event++) {
        if (events.kind(event) == EventLog.END_PASSED) {
          ended.set(events.subject(event));
        } else if (events.kind(event) == EventLog.ADVANCE) {
          int node = events.detail(event);
          if (step.isCall() && earlier.get(node) && ended.get(nodes.get(node).lane())) {
            return event;
          }
          reached.set(node);
        }
      }
    }
    return NONE;
  }
}
