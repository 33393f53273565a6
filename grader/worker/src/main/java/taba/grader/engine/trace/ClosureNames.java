package taba.grader.engine.trace;

import java.util.BitSet;
import taba.grader.engine.recorder.ValueFormatter;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.rules.Timeline;

/** Numbers a run's continuations in the order in which they were made. */
final class ClosureNames {
  private final BitSet continuations = new BitSet();

  ClosureNames(Timeline timeline) {
    EventLog events = timeline.recording().events();
    for (int event = 0; event < events.size(); event++) {
      if (events.kind(event) == EventLog.MADE) {
        continuations.set(events.subject(event));
      }
    }
    continuations.andNot(timeline.functions());
  }

  boolean isContinuation(int object) {
    return object != EventLog.NONE && continuations.get(object);
  }

  String of(int object) {
    return isContinuation(object)
        ? "continuation_" + continuations.get(0, object).cardinality()
        : "function";
  }

  /** Replaces the marks that stand for closures in a shown value. */
  String putIn(String value) {
    if (value.indexOf(ValueFormatter.CLOSURE_MARK) < 0) {
      return value;
    }
    StringBuilder named = new StringBuilder();
    String[] parts = value.split(String.valueOf(ValueFormatter.CLOSURE_MARK), -1);
    for (int i = 0; i < parts.length; i++) {
      named.append(i % 2 == 0 ? parts[i] : of(Integer.parseInt(parts[i])));
    }
    return named.toString();
  }
}
